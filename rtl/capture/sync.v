// From smoothed video to time within the line and the field, and the signal's levels.
`default_nettype none

module sync #(
    parameter CLOCK_HZ = 25_125_000
) (
    input  wire        clk,
    input  wire        reset,
    input  wire [10:0] smooth,
    input  wire [ 1:0] standard,
    // As in level_tracker.v
    output wire        porch,
    output wire        confirmed,
    output wire [11:0] black,
    output wire [16:0] depth,
    // As in line_timer.v
    output wire [10:0] count,
    output wire [ 4:0] offset,
    output wire        new_line,
    output wire        line_locked,
    output wire [15:0] period,
    // As in field_detector.v
    output wire        field_start,
    output wire [ 8:0] line,
    output wire [ 8:0] lines,
    output wire        whole,
    output wire        field_locked,
    output wire        interlaced,
    output wire        lower,
    output wire        is_525
);
    wire        low, pulse, broad, in_picture;
    wire [ 8:0] age;
    wire [ 4:0] fraction;
    wire [10:0] threshold;

    sync_separator #(.CLOCK_HZ(CLOCK_HZ)) separator (
        .clk(clk), .reset(reset), .smooth(smooth), .threshold(threshold), .low(low), .age(age),
        .pulse(pulse), .fraction(fraction), .broad(broad)
    );

    level_tracker #(.CLOCK_HZ(CLOCK_HZ)) levels (
        .clk(clk), .reset(reset), .smooth(smooth), .low(low), .age(age), .new_line(new_line),
        .locked(line_locked), .in_picture(in_picture), .threshold(threshold), .porch(porch),
        .confirmed(confirmed), .black(black), .depth(depth)
    );

    line_timer #(.CLOCK_HZ(CLOCK_HZ)) timer (
        .clk(clk), .reset(reset), .pulse(pulse), .fraction(fraction), .confirmed(confirmed),
        .count(count), .offset(offset), .new_line(new_line), .locked(line_locked), .period(period)
    );

    // A broad pulse is recognised near count 220 if it starts the line, and near 1020 if it does
    // not.
    field_detector fields (
        .clk(clk), .reset(reset), .line_locked(line_locked), .new_line(new_line), .broad(broad),
        .second_half(count >= 768), .standard(standard), .field_start(field_start), .line(line),
        .lines(lines), .whole(whole), .locked(field_locked), .interlaced(interlaced), .lower(lower),
        .is_525(is_525), .in_picture(in_picture)
    );
endmodule
