// From one signal at the ADC's rate to its pixels: luma, or one of red, green and blue.
`default_nettype none

module channel (
    input  wire               clk,
    input  wire               enable,
    input  wire signed [11:0] value,       // quarters of a code
    input  wire               start,       // pixel 0 lies `offset` after the value of 4 clocks ago
    input  wire        [ 4:0] offset,
    input  wire        [15:0] gap,
    input  wire               halve,
    input  wire        [11:0] black,
    input  wire        [13:0] gain,
    input  wire signed [ 7:0] brightness,
    output wire               valid,
    output wire               first,       // 8 clocks after `start`, and 3 pixels more when halving
    output wire        [ 7:0] level
);
    wire signed [11:0] filtered, picked, kept;
    wire               picked_valid, picked_first, kept_valid, kept_first;

    halfband filter (.clk(clk), .valid(enable), .in(value), .out(filtered));

    resampler resample (
        .clk(clk), .enable(enable), .value(filtered), .start(start), .offset(offset), .gap(gap),
        .out_valid(picked_valid), .out_first(picked_first), .out_value(picked)
    );

    decimator decimate (
        .clk(clk), .halve(halve), .in_valid(picked_valid), .in_first(picked_first),
        .in_value(picked), .out_valid(kept_valid), .out_first(kept_first), .out_value(kept)
    );

    level_scaler scale (
        .clk(clk), .black(black), .gain(gain), .brightness(brightness), .in_valid(kept_valid),
        .in_first(kept_first), .in_value(kept), .out_valid(valid), .out_first(first),
        .out_level(level)
    );
endmodule
