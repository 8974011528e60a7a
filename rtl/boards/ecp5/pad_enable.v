// An active-low enable, as late as pad_out's pins. An I/O cell's own register starts low, which
// would light the LEDs from the end of configuration until the PLL gives its first clock.
`default_nettype none

module pad_enable (
    input  wire clk,
    input  wire enable,
    output wire pad_n   // a clock later
);
    reg enabled = 0;
    always @(posedge clk) enabled <= enable;
    assign pad_n = !enabled;
endmodule
