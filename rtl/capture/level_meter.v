// The mean of a signal over a window of 64 clocks, kept only if the line turns out to be a good
// one.
`default_nettype none

module level_meter (
    input  wire        clk,
    input  wire        reset,
    input  wire [10:0] value,   // eighths of a code
    input  wire        window,
    input  wire        keep,    // after the window
    output reg  [11:0] level    // sixteenths of a code
);
    reg [16:0] sum;
    reg        was_open;

    always @(posedge clk) begin
        was_open <= window;
        if (window) sum <= (was_open ? sum : 17'd16) + {6'd0, value};  // the 16 rounds
        if (keep) level <= sum[16:5];

        if (reset) {sum, level} <= 0;
    end
endmodule
