// The ECP5's double-rate output: D0 while the clock is high, then D1. The real cell takes a clock
// or two longer, on every pin alike.
`default_nettype none

module ODDRX1F (
    input  wire SCLK,
    input  wire RST,
    input  wire D0,
    input  wire D1,
    output wire Q
);
    reg first = 0, second = 0;
    always @(posedge SCLK) {first, second} <= RST ? 2'b00 : {D0, D1};
    assign Q = SCLK ? first : second;
endmodule
