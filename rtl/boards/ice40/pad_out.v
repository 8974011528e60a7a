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
            SB_IO #(.PIN_TYPE(6'b0101_01)) io (
                .PACKAGE_PIN(pads[n]), .OUTPUT_CLK(clk), .D_OUT_0(value[n])
            );
        end
    endgenerate
endmodule
