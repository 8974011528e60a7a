// 25.125 MHz from the board's 12 MHz, the nearest that the PLL comes to VGA's 25.175.
`default_nettype none

module icebreaker_clock (
    input  wire oscillator,  // the PLL owns this pad: nothing else may use it
    output wire clk,
    output wire reset
);
    wire locked;
    SB_PLL40_PAD #(
        .FEEDBACK_PATH("SIMPLE"), .DIVR(0), .DIVF(66), .DIVQ(5), .FILTER_RANGE(1)
    ) pll (
        .PACKAGEPIN(oscillator), .RESETB(1'b1), .BYPASS(1'b0), .PLLOUTGLOBAL(clk), .LOCK(locked)
    );

    reset_generator generator (.clk(clk), .locked(locked), .reset(reset));
endmodule
