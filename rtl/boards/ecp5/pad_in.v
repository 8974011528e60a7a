// Inputs caught in the I/O cell's own register, so that their set-up time does not depend on routing.
`default_nettype none

module pad_in #(
    parameter BITS = 1
) (
    input  wire            clk,
    input  wire [BITS-1:0] pads,
    output wire [BITS-1:0] value  // a clock later
);
    genvar n;
    generate
        for (n = 0; n < BITS; n = n + 1) begin : pad
            IFS1P3DX io (.SCLK(clk), .SP(1'b1), .CD(1'b0), .D(pads[n]), .Q(value[n]));
        end
    endgenerate
endmodule
