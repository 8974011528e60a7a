// Receives 8N1 bytes. A phase accumulator times the bits, so a bit need not last a whole number of
// clocks; it must last at least four.
`default_nettype none

module uart_rx #(
    parameter CLOCK_HZ = 25_125_000,
    parameter BAUD     = 6_000_000
) (
    input  wire       clk,
    input  wire       reset,
    input  wire       line,   // asynchronous
    output reg        valid,  // one clock for each byte
    output reg  [7:0] data,
    output reg        error   // one clock for each byte with no stop bit
);
    localparam integer STEP = $rtoi(4096.0 * BAUD / CLOCK_HZ + 0.5);  // 4096ths of a bit
    // Half a bit, and a clock for seeing the edge late and the carry late.
    localparam integer FIRST = 2048 + 2 * STEP;

    reg [ 2:0] history;    // two synchronizer stages, and the level before
    reg [12:0] phase;      // the top bit marks the middle of a bit
    reg [ 3:0] bits_left;  // 10 in the start bit, 1 in the stop bit, 0 when idle

    wire level  = history[1];
    wire falls  = history[2] && !level;
    wire middle = phase[12] && bits_left != 0;
    wire stop   = middle && bits_left == 1;

    always @(posedge clk) begin
        history <= {history[1:0], line};
        phase   <= {1'b0, phase[11:0]} + STEP[12:0];
        valid   <= stop && level;
        error   <= stop && !level;

        if (bits_left == 0 && falls) begin
            phase     <= FIRST[12:0];
            bits_left <= 10;
        end
        // A start bit that is over by its middle was a glitch.
        if (middle) bits_left <= bits_left == 10 && level ? 0 : bits_left - 1;
        if (middle && !stop) data <= {level, data[7:1]};

        if (reset) begin
            history   <= 0;
            bits_left <= 0;
        end
    end
endmodule
