// Walks the playlist's ring of steps. A step moves one number by the same amount on each beat, and
// that number places or masks a message. Each refresh, the painter is asked for one frame.
`default_nettype none
`include "link_map.vh"

module sign_player (
    input  wire        clk,
    input  wire        reset,
    input  wire        play,          // from the top; the old frame stays until the new is whole
    input  wire        rescan,        // the panel has changed: go dark, and start from the top
    input  wire        stop,
    input  wire        time_known,
    output wire        playing,
    // The playlist
    output wire        memory_valid,
    output reg  [14:0] memory_word,
    input  wire        memory_ready,
    input  wire [15:0] memory_rdata,
    // The painter
    output wire        paint_start,
    output wire        paint_cancel,
    input  wire        paint_busy,
    output reg  [14:0] items,
    output reg  [ 2:0] motion,
    output wire [15:0] left,
    output wire [ 7:0] top,
    output wire [ 7:0] level,
    output reg  [10:0] age,           // frames into the message's animations
    // The scanner
    input  wire        frame_end,
    output wire        swap_frames,
    output reg         showing        // the front frame is fit to be seen
);
    localparam [2:0] STOPPED = 0, REWIND = 1, FOLLOW = 2, LOAD = 3, CHECK = 4, PAINT = 5, SHOW = 6;

    reg [ 2:0] state, loaded;
    reg        needs_time, needs_no_time;
    reg [10:0] last_age;
    reg [15:0] rest, change, beats, beat_frames, frames;  // the counts are one less than they say
    reg [21:0] value;                                     // six bits lie after the point

    assign playing      = state != STOPPED;
    assign memory_valid = state == FOLLOW || state == LOAD;
    assign paint_start  = state == PAINT;
    assign paint_cancel = state == STOPPED || state == REWIND;
    assign swap_frames  = state == SHOW && !paint_busy && (frame_end || !showing);

    assign left  = motion == `SIGN_MOTION_ACROSS ? value[21:6] : rest;
    assign top   = motion == `SIGN_MOTION_DOWN ? level : 8'd0;
    assign level = value[13:6];

    always @(posedge clk) begin
        case (state)
            REWIND: begin
                memory_word <= 0;
                state       <= FOLLOW;
            end
            FOLLOW: if (memory_ready) begin
                memory_word <= memory_rdata[14:0];
                loaded      <= 0;
                state       <= LOAD;
            end
            LOAD: if (memory_ready) begin
                memory_word <= memory_word + 1;
                loaded      <= loaded + 1;
                case (loaded)
                    0: begin
                        items <= memory_rdata[14:0];
                        if (memory_rdata[15]) age <= 0;
                    end
                    1: {needs_no_time, needs_time, motion, last_age} <= memory_rdata;
                    2: rest <= memory_rdata;
                    3: value <= {memory_rdata, 6'd0};
                    4: change <= memory_rdata;
                    5: beats <= memory_rdata;
                    default: {beat_frames, frames, state} <= {memory_rdata, memory_rdata, CHECK};
                endcase
            end
            CHECK: state <= (time_known ? needs_no_time : needs_time) ? FOLLOW : PAINT;
            PAINT: state <= SHOW;
            SHOW: if (swap_frames) begin
                showing <= 1;
                age     <= age == last_age ? 11'd0 : age + 1;
                frames  <= frames == 0 ? beat_frames : frames - 1;
                state   <= frames == 0 && beats == 0 ? FOLLOW : PAINT;
                if (frames == 0) begin
                    beats <= beats - 1;
                    value <= value + {{6{change[15]}}, change};
                end
            end
            default: ;
        endcase

        if (play || rescan && playing) state <= REWIND;
        if (rescan) showing <= 0;
        if (stop || reset) {state, showing} <= {STOPPED, 1'b0};
        if (reset) {motion, age} <= 0;
    end
endmodule
