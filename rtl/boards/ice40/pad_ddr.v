// An output that changes on both clock edges. With constant values it forwards the clock.
`default_nettype none

module pad_ddr (
    input  wire clk,
    input  wire first,   // while the clock is high
    input  wire second,  // while it is low; taken at the falling edge
    output wire pad
);
    SB_IO #(.PIN_TYPE(6'b0100_01)) io (
        .PACKAGE_PIN(pad), .OUTPUT_CLK(clk), .D_OUT_0(first), .D_OUT_1(second)
    );
endmodule
