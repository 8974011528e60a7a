// An output that changes on both clock edges. With constant values it forwards the clock.
`default_nettype none

module pad_ddr (
    input  wire clk,
    input  wire first,   // while the clock is high
    input  wire second,  // while it is low
    output wire pad
);
    ODDRX1F io (.SCLK(clk), .RST(1'b0), .D0(first), .D1(second), .Q(pad));
endmodule
