// The ECP5's PLL with feedback from CLKOP. The virtual rig toggles CLKI at the rate of CLKOS, which
// it reads from the public variables. It toggles CLKOP, five times as fast, only if something
// watches DVI.
`default_nettype none

module EHXPLLL #(
    parameter CLKI_DIV     = 1,
    parameter CLKFB_DIV    = 1,
    parameter FEEDBK_PATH  = "CLKOP",
    parameter CLKOP_ENABLE = "DISABLED",
    parameter CLKOP_DIV    = 8,
    parameter CLKOP_CPHASE = 0,
    parameter CLKOS_ENABLE = "DISABLED",
    parameter CLKOS_DIV    = 8,
    parameter CLKOS_CPHASE = 0
) (
    input  wire CLKI,
    input  wire CLKFB,
    input  wire RST,
    input  wire STDBY,
    output wire CLKOP,
    output wire CLKOS,
    output wire LOCK
);
    // The outputs' edges line up when each coarse phase is one less than its divider.
    localparam USABLE = FEEDBK_PATH == "CLKOP" && CLKOP_ENABLE == "ENABLED" &&
                        CLKOS_ENABLE == "ENABLED" && CLKOS_DIV == 5 * CLKOP_DIV &&
                        CLKOP_CPHASE == CLKOP_DIV - 1 && CLKOS_CPHASE == CLKOS_DIV - 1;

    reg [31:0] pll_multiply  /*verilator public_flat_rd*/ = CLKFB_DIV * CLKOP_DIV;
    reg [31:0] pll_divide  /*verilator public_flat_rd*/ = CLKI_DIV * CLKOS_DIV;
    reg        pll_fast_clock  /*verilator public_flat_rw*/ = 0;
    reg [10:0] settling = 0;

    wire unused = CLKFB;

    assign CLKOP = pll_fast_clock;
    assign CLKOS = CLKI;
    assign LOCK  = settling[10];

    always @(posedge CLKI) if (!LOCK && USABLE && !RST && !STDBY) settling <= settling + 1;
endmodule
