// Inputs caught in the I/O cell's own register, so that their set-up time does not depend on
// routing.
`default_nettype none

module pad_in #(
    parameter BITS    = 1,
    parameter PULL_UP = 1'b0
) (
    input  wire            clk,
    input  wire [BITS-1:0] pads,
    output wire [BITS-1:0] value  // a clock later
);
    genvar n;
    generate
        for (n = 0; n < BITS; n = n + 1) begin : pad
            SB_IO #(.PIN_TYPE(6'b0000_00), .PULLUP(PULL_UP)) io (
                .PACKAGE_PIN(pads[n]), .INPUT_CLK(clk), .D_IN_0(value[n])
            );
        end
    endgenerate
endmodule
