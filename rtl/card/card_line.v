// Does one job of card_jobs.vh at a time on the card's lines, as a chain of phases.
//
// A phase that waits for the card takes a byte and then goes on bit by bit, since some cards shift
// their replies. A block is sent only from a full buffer: a card that ignores CRCs would store
// whatever a half-sent one was padded with.
`default_nettype none
`include "link_map.vh"
`include "card_jobs.vh"

module card_line #(
    parameter CLOCK_HZ = 25_125_000
) (
    input  wire        clk,
    input  wire        reset,
    input  wire        slow,
    // The job: held until `finished`
    input  wire [ 3:0] job,
    input  wire [ 5:0] index,        // of a command
    input  wire [31:0] argument,
    output reg         finished,     // one clock
    output reg  [ 2:0] outcome,      // a CARD_RESULT, with `finished`
    output wire [ 7:0] heard,        // the byte of the read stream, or the job's last one
    // Reasons to wait no longer
    input  wire        late,         // for a block from the card
    input  wire        expired,      // for a busy card
    input  wire        abandoned,    // for either stream
    // The streams
    output wire        read_valid,
    input  wire        read_ready,
    input  wire        write_valid,
    output wire        write_ready,
    input  wire [ 7:0] write_data,
    // The card
    output wire        sd_cs_n,
    output wire        sd_sck,
    output wire        sd_mosi,
    input  wire        sd_miso
);
    localparam [3:0] IDLE = 0, SKIP = 1, FILL = 2, TOKEN = 3,
                     READY = 4, REPLY = 5, AWAIT = 6, VERDICT = 7,
                     READ = 8, CHECK = 9, WRITE = 10, SUM = 11, COMMAND = 12, JUNK = 13;

    (* fsm_encoding = "one-hot" *) reg [3:0] phase;
    reg [8:0] count;     // exchanges so far in this phase
    reg       later;     // there has been one, even if the count has wrapped
    reg       last;      // this exchange is the last that the phase allows
    reg       dropped;   // a byte that was read, since nobody would take it
    reg       due;       // an exchange
    reg       underway;  // started, and not yet dealt with
    reg [3:0] doing;     // the job, a clock late, which keeps its decoding off the long paths
    reg [7:0] buffer[0:511];
    reg [7:0] buffered;

    reg  [ 7:0] sent;
    wire [ 6:0] crc7;
    wire [15:0] crc16;
    always @* begin
        case (phase)
            COMMAND:
            case (count[2:0])
                0:       sent = {2'b01, index};
                1:       sent = argument[31:24];
                2:       sent = argument[23:16];
                3:       sent = argument[15:8];
                4:       sent = argument[7:0];
                default: sent = {crc7, 1'b1};
            endcase
            TOKEN:   sent = doing == `CARD_JOB_SEND ? 8'hfe : {7'h7e, doing == `CARD_JOB_END_WRITE};
            WRITE:   sent = buffered;
            SUM:     sent = crc16[15:8];  // sending it shifts the low byte up
            default: sent = 8'hff;
        endcase
    end

    wire start, idle, aligned;
    wire waiting = phase == READY || phase == REPLY || phase == AWAIT || phase == VERDICT;
    wire listens = phase == READ || phase == CHECK;
    card_spi #(.CLOCK_HZ(CLOCK_HZ)) spi (
        .clk(clk), .reset(reset), .slow(slow),
        .selected(job != `CARD_JOB_NONE && job != `CARD_JOB_DESELECT),
        .start(start), .one_bit(waiting && later), .sent(sent), .idle(idle), .heard(heard),
        .aligned(aligned), .sum(listens || phase == WRITE || phase == SUM || phase == COMMAND),
        .sum_heard(listens), .crc7(crc7), .crc16(crc16),
        .sd_cs_n(sd_cs_n), .sd_sck(sd_sck), .sd_mosi(sd_mosi), .sd_miso(sd_miso)
    );

    wire exchanged  = underway && idle;
    wire byte_read  = phase == READ && exchanged && (read_ready || abandoned);
    wire dealt_with = phase == FILL ? write_valid || abandoned :
                      phase == READ ? byte_read : exchanged;

    // Exchanges are a clock apart, in which the buffer is read. Reading goes straight on.
    assign start       = due || byte_read;
    assign read_valid  = phase == READ && exchanged && !abandoned;
    assign write_ready = phase == FILL && !abandoned;

    // An exchange takes several clocks, so this is ready in time. A fill may take a byte in every
    // clock, so there it marks the last two.
    always @(posedge clk)
        case (phase)
            SKIP:       last <= doing == `CARD_JOB_BYTE || doing == `CARD_JOB_WORD && &count[1:0] ||
                                doing == `CARD_JOB_DESELECT && count[3] && count[0] || &count;
            COMMAND:    last <= count[2] && count[0];
            READ:       last <= doing == `CARD_JOB_REGISTER && &count[3:0] || &count;
            WRITE:      last <= &count;
            FILL:       last <= &count[8:1];
            CHECK, SUM: last <= later;
            default:    last <= count[7];
        endcase

    // How the job has gone, should it finish in this clock.
    always @(posedge clk)
        case (phase)
            READY:   outcome <= &heard ? `CARD_RESULT_DONE : `CARD_RESULT_TIMEOUT;
            REPLY:   outcome <= heard[7] ? `CARD_RESULT_NO_REPLY : heard[3] ? `CARD_RESULT_CRC :
                                heard[6:1] != 0 ? `CARD_RESULT_REFUSED : `CARD_RESULT_DONE;
            AWAIT:   outcome <= heard == 8'hfe ? `CARD_RESULT_FAILED : `CARD_RESULT_TIMEOUT;
            CHECK:   outcome <= dropped ? `CARD_RESULT_STOPPED :
                                crc16 != 0 ? `CARD_RESULT_CRC : `CARD_RESULT_DONE;
            FILL:    outcome <= abandoned ? `CARD_RESULT_STOPPED : `CARD_RESULT_DONE;
            VERDICT: outcome <= heard[4] ? `CARD_RESULT_NO_REPLY :
                                heard[3:0] == 4'h5 ? `CARD_RESULT_DONE :
                                heard[3:0] == 4'hb ? `CARD_RESULT_CRC : `CARD_RESULT_FAILED;
            default: outcome <= `CARD_RESULT_DONE;
        endcase

    task enter(input [3:0] next);
        {phase, count, later} <= {next, 9'd0, 1'b0};
    endtask

    task finish;
        {phase, finished} <= {IDLE, 1'b1};
    endtask

    task begin_job;
        case (doing)
            `CARD_JOB_NONE: ;
            `CARD_JOB_DESELECT, `CARD_JOB_FLUSH, `CARD_JOB_BYTE, `CARD_JOB_WORD: phase <= SKIP;
            `CARD_JOB_REGISTER, `CARD_JOB_RECEIVE: phase <= AWAIT;
            `CARD_JOB_FILL: phase <= FILL;
            default: phase <= READY;
        endcase
    endtask

    task go_on;
        case (phase)
            READY:
            if (aligned && (&heard || doing == `CARD_JOB_INTERRUPT)) begin
                if (doing == `CARD_JOB_SETTLE) finish;
                else if (doing == `CARD_JOB_COMMAND || doing == `CARD_JOB_INTERRUPT) enter(COMMAND);
                else enter(TOKEN);
            end else if (aligned && expired) finish;
            COMMAND: if (last) enter(JUNK);
            JUNK:    if (doing == `CARD_JOB_END_WRITE) finish; else enter(REPLY);
            REPLY:   if (!heard[7] || last) finish;
            // A zero at the very start of a byte opens an error token, not a block.
            AWAIT:
            if (heard != 8'hfe) begin
                if (late) finish;
            end else if (count[2:0] == 1) finish;
            else enter(READ);
            READ:    if (last) enter(CHECK);
            SKIP:    if (last) finish;
            CHECK:   if (last) finish;
            FILL:    if (abandoned || last && count[0]) finish;
            TOKEN:   enter(doing == `CARD_JOB_END_WRITE ? JUNK : WRITE);
            WRITE:   if (last) enter(SUM);
            SUM:     if (last) enter(VERDICT);
            default: if (!heard[4] || last) finish;
        endcase
    endtask

    always @(posedge clk) begin
        if (phase == FILL) buffer[count] <= write_data;
        else buffered <= buffer[count];
    end

    always @(posedge clk) begin
        finished <= 0;
        doing    <= finished ? `CARD_JOB_NONE : job;
        due      <= !(due || underway || phase == IDLE || phase == FILL);
        if (due) underway <= 1;
        if (byte_read && abandoned) dropped <= 1;

        if (phase == IDLE) begin
            {count, later, dropped} <= 0;
            if (!finished) begin_job;
        end else if (dealt_with) begin
            underway <= phase == READ;
            count    <= count + 1;
            later    <= 1;
            go_on;
        end

        if (reset) begin
            phase    <= IDLE;
            underway <= 0;
        end
    end
endmodule
