// Finds fields by their first broad pulse, which is all that a 240p or 288p source sends. Numbers
// the lines, and tells the standard by their count and the field by where in its line that pulse
// falls.
`default_nettype none
`include "link_map.vh"

module field_detector (
    input  wire       clk,
    input  wire       reset,
    input  wire       line_locked,
    input  wire       new_line,
    input  wire       broad,
    input  wire       second_half,  // of the line
    input  wire [1:0] standard,     // the setting
    output reg        field_start,  // one clock; the outputs below are new in it
    output reg  [8:0] line,         // row n of either field has the same number
    output reg  [8:0] lines,        // what `line` had reached
    output reg        whole,        // the field just ended was locked, and of the usual length
    output reg        locked,
    output reg        interlaced,
    output wire       lower,        // this field's rows lie below the other's
    output wire       is_525,
    output wire       in_picture    // well clear of vertical blanking, or unknown
);
    localparam SHORTEST = 240, BETWEEN_STANDARDS = 288, LONGEST = 336, LOST = 511;

    reg mid_line, seen_525;

    // Once locked, a dropout in the picture cannot pass for a field's start.
    wire       starts    = broad && line >= (locked ? SHORTEST : 16);
    wire       plausible = line >= SHORTEST && line < LONGEST;
    wire [8:0] change    = line - lines;

    assign lower      = mid_line && interlaced;
    assign is_525     = standard == `CAMERA_STANDARD_AUTO ? seen_525 :
                        standard == `CAMERA_STANDARD_NTSC;
    assign in_picture = !locked || line >= 24 && line < 256;

    always @(posedge clk) begin
        field_start <= starts && line_locked;
        if (new_line && line != LOST) line <= line + 1;
        if (line == LONGEST) locked <= 0;

        if (starts && line_locked) begin
            line       <= second_half ? 0 : 1;
            lines      <= line;
            whole      <= locked && plausible && (change <= 1 || change == 511);
            locked     <= plausible;
            mid_line   <= second_half;
            interlaced <= second_half != mid_line;
            if (plausible) seen_525 <= line < BETWEEN_STANDARDS;
        end

        if (!line_locked || reset) {line, locked} <= {LOST[8:0], 1'b0};
        if (reset) {lines, whole, mid_line, interlaced, seen_525} <= 0;
    end
endmodule
