// 25 MHz for the system and 125 MHz for DVI, with their edges in line, from a 625 MHz oscillator.
`default_nettype none

module ulx3s_clock (
    input  wire oscillator,
    output wire clk,
    output wire fast_clk,
    output wire reset
);
    wire locked;
    (* FREQUENCY_PIN_CLKI = "25", FREQUENCY_PIN_CLKOP = "125", FREQUENCY_PIN_CLKOS = "25" *)
    (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
    EHXPLLL #(
        .CLKI_DIV(1), .CLKFB_DIV(5), .FEEDBK_PATH("CLKOP"),
        .CLKOP_ENABLE("ENABLED"), .CLKOP_DIV(5), .CLKOP_CPHASE(4),
        .CLKOS_ENABLE("ENABLED"), .CLKOS_DIV(25), .CLKOS_CPHASE(24)
    ) pll (
        .CLKI(oscillator), .CLKFB(fast_clk), .RST(1'b0), .STDBY(1'b0),
        .CLKOP(fast_clk), .CLKOS(clk), .LOCK(locked)
    );

    reset_generator generator (.clk(clk), .locked(locked), .reset(reset));
endmodule
