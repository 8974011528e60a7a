// What RGB input adds to the path that green shares with composite video: a clamp for each colour,
// and channels for red and blue that keep step with green's.
`default_nettype none

module rgb_channels #(
    parameter DELAY = 21  // of green, from its code to its channel
) (
    input  wire        clk,
    input  wire        reset,
    input  wire        enable,
    input  wire [ 7:0] red,
    input  wire [ 7:0] green,
    input  wire [ 7:0] blue,
    // As in level_tracker.v
    input  wire        porch,
    input  wire        confirmed,
    output wire [11:0] green_black,
    // As in channel.v
    input  wire        start,
    input  wire [ 4:0] offset,
    input  wire [15:0] gap,
    input  wire        halve,
    input  wire [13:0] gain,
    input  wire [ 7:0] brightness,
    output wire [15:0] levels       // red in the low byte
);
    wire [23:0] codes = {green, blue, red};
    wire [35:0] blacks;
    wire [15:0] late;

    delay_line #(.BITS(16)) delay (.clk(clk), .length(DELAY[4:0]), .in(codes[15:0]), .out(late));

    assign green_black = blacks[35:24];

    genvar n;
    generate
        for (n = 0; n < 3; n = n + 1) begin : clamp
            level_meter meter (
                .clk(clk), .reset(reset), .value({codes[8*n+:8], 3'd0}), .window(porch),
                .keep(confirmed), .level(blacks[12*n+:12])
            );
        end
        for (n = 0; n < 2; n = n + 1) begin : side
            wire unused_valid, unused_first;
            channel channel (
                .clk(clk), .enable(enable), .value({2'd0, late[8*n+:8], 2'd0}), .start(start),
                .offset(offset), .gap(gap), .halve(halve), .black(blacks[12*n+:12]), .gain(gain),
                .brightness(brightness), .valid(unused_valid), .first(unused_first),
                .level(levels[8*n+:8])
            );
        end
    endgenerate
endmodule
