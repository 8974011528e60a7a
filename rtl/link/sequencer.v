// Runs each numbered frame once, in order. Any other frame is not run, and its reply tells the host
// the protocol version and the number that is due.
`default_nettype none
`include "link_map.vh"

module sequencer (
    input  wire       clk,
    input  wire       reset,
    // Checked frames
    input  wire       frame_valid,
    output wire       frame_ready,
    input  wire [7:0] frame_data,
    input  wire       frame_end,
    // The command inside the frame that is due; its bytes and end mark are the frame's
    output wire       command_valid,
    input  wire       command_ready,
    // The command's answer
    input  wire       answer_valid,
    output wire       answer_ready,
    input  wire [7:0] answer_data,
    input  wire       answer_last,
    // Replies
    output reg        reply_valid,
    input  wire       reply_ready,
    output reg  [7:0] reply_data,
    output reg        reply_last
);
    localparam [2:0] NUMBER = 0, RUN = 1, SKIP = 2, VERSION = 3, DUE = 4, NOT_RUN = 5;

    reg [2:0] state;
    reg [$clog2(`LINK_NUMBERS)-1:0] due;

    wire free = !reply_valid;

    assign frame_ready   = state == NUMBER ? free : state == RUN ? command_ready : state == SKIP;
    assign command_valid = state == RUN && frame_valid;
    assign answer_ready  = state == RUN && free;

    task reply(input [7:0] data, input last, input [2:0] next);
        {reply_valid, reply_data, reply_last, state} <= {1'b1, data, last, next};
    endtask

    always @(posedge clk) begin
        if (reply_ready) reply_valid <= 0;

        case (state)
            NUMBER:
            if (free && frame_valid) begin
                reply(frame_data, 0, frame_data == {1'b0, due} ? RUN : SKIP);
            end
            RUN:
            if (free && answer_valid) begin
                reply(answer_data, answer_last, answer_last ? NUMBER : RUN);
                if (answer_last) due <= due + 1;
            end
            SKIP:    if (frame_valid && frame_end) state <= VERSION;
            VERSION: if (free) reply(`LINK_VERSION, 0, DUE);
            DUE:     if (free) reply({1'b0, due}, 0, NOT_RUN);
            default: if (free) reply(`LINK_RESULT_NOT_RUN, 1, NUMBER);
        endcase

        if (reset) begin
            state       <= NUMBER;
            due         <= 0;
            reply_valid <= 0;
        end
    end
endmodule
