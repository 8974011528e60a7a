// Decides which fields are written, and where. A buffer is written only while nobody reads it, and
// counts as complete only once the next field's start has shown that sync held all the way through.
`default_nettype none

module buffer_control (
    input  wire       clk,
    input  wire       reset,
    // The settings
    input  wire       restart,
    input  wire       running,
    input  wire       live,         // pictures are taken as soon as they are complete
    input  wire       weave,
    input  wire       two,
    input  wire       take,
    // The signal
    input  wire       field_start,
    input  wire       whole,
    input  wire       locked,
    input  wire       lower,
    input  wire       rows_done,
    // The buffers
    input  wire [1:0] reading,      // a bit for each, from scan-out
    output reg        writing,
    output reg        begin_field,  // one clock
    output wire       back,
    output reg        front,
    output reg        complete
);
    reg on_lower;  // the second field of a weave is being written

    // Pictures start with an upper field, so that successive ones do not bob up and down.
    wire wrote     = writing && whole && rows_done;
    wire finishes  = wrote && (on_lower || !weave);
    wire continues = wrote && !finishes && lower;
    wire begins    = running && locked && !lower && !complete && !finishes && !reading[back];

    assign back = two && !front;

    always @(posedge clk) begin
        begin_field <= field_start && (begins || continues);
        if (complete && (take || live)) {front, complete} <= {back, 1'b0};
        if (field_start) begin
            writing  <= begins || continues;
            on_lower <= continues;
            if (finishes) complete <= 1;
        end

        if (reset || restart) {writing, complete} <= 0;
        if (reset || !two) front <= 0;
    end
endmodule
