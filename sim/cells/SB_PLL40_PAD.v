// The iCE40's PLL in simple feedback mode. The virtual rig toggles the pad at the output's rate,
// which it reads from the two public variables, so the design's own dividers set the rig's time.
`default_nettype none

module SB_PLL40_PAD #(
    parameter       FEEDBACK_PATH = "SIMPLE",
    parameter [3:0] DIVR          = 0,
    parameter [6:0] DIVF          = 0,
    parameter [2:0] DIVQ          = 0,
    parameter [2:0] FILTER_RANGE  = 0
) (
    input  wire PACKAGEPIN,
    input  wire RESETB,
    input  wire BYPASS,
    output wire PLLOUTGLOBAL,
    output wire LOCK
);
    localparam USABLE = FEEDBACK_PATH == "SIMPLE" && FILTER_RANGE != 0;

    reg [31:0] pll_multiply  /*verilator public_flat_rd*/ = {25'd0, DIVF} + 1;
    reg [31:0] pll_divide  /*verilator public_flat_rd*/ = ({28'd0, DIVR} + 1) << DIVQ;
    reg [10:0] settling = 0;

    assign PLLOUTGLOBAL = PACKAGEPIN;
    assign LOCK         = settling[10];

    always @(posedge PACKAGEPIN) if (!LOCK && USABLE && RESETB && !BYPASS) settling <= settling + 1;
endmodule
