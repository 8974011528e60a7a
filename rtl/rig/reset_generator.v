// Holds reset until the PLL has been locked for 256 clocks. That also flushes every pipeline, which
// is why most registers need no reset of their own, and outlasts the iCE40's block RAM start-up.
`default_nettype none

module reset_generator (
    input  wire clk,
    input  wire locked,  // asynchronous
    output wire reset
);
    reg [1:0] seen   = 0;
    reg [8:0] steady = 0;

    assign reset = !steady[8];

    always @(posedge clk) begin
        seen <= {seen[0], locked};
        if (!seen[1]) steady <= 0;
        else if (reset) steady <= steady + 1;
    end
endmodule
