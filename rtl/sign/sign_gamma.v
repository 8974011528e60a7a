// From a level as the eye ranks it to 12 bits of light. The curve is close to CIE lightness, and
// rises by at least 1 with every level.
`default_nettype none

module sign_gamma (
    input  wire        clk,
    input  wire [ 7:0] level,
    output reg  [11:0] light   // a clock later
);
    reg [11:0] curve[0:255];

    integer n, unused_whole;
    initial
        for (n = 0; n < 256; n = n + 1) begin
            unused_whole = n + n * n * (n + 127) / 6468;
            curve[n]     = unused_whole[11:0];
        end

    always @(posedge clk) light <= curve[level];
endmodule
