// Sine and cosine in 256 steps. The amplitude makes chroma_filter's gain exactly one: its two
// multiplications and its sums of 17 and 7 come to 93.87 * 93.87 * 17 * 7 / 2, which is 2^19.
`default_nettype none

module carrier_table (
    input  wire              clk,
    input  wire        [7:0] phase,
    output reg  signed [7:0] sine,    // a clock later
    output reg  signed [7:0] cosine
);
    function [7:0] sine_at(input integer step);
        reg [23:0] unused_high;
        {unused_high, sine_at} = $rtoi($floor(93.87 * $sin(step * 6.283185307179586 / 256) + 0.5));
    endfunction

    reg [15:0] both[0:255];

    integer n;
    initial for (n = 0; n < 256; n = n + 1) both[n] = {sine_at(n), sine_at(n + 64)};

    always @(posedge clk) {sine, cosine} <= both[phase];
endmodule
