// Outputs sent from the I/O cell's own register, so that they all change together.
`default_nettype none

module pad_out #(
    parameter BITS = 1
) (
    input  wire            clk,
    input  wire [BITS-1:0] value,
    output wire [BITS-1:0] pads    // a clock later
);
    genvar n;
    generate
        for (n = 0; n < BITS; n = n + 1) begin : pad
            OFS1P3DX io (.SCLK(clk), .SP(1'b1), .CD(1'b0), .D(value[n]), .Q(pads[n]));
        end
    endgenerate
endmodule
