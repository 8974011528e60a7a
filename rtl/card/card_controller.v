// Starts any SD card or MMC, and moves blocks between it and two byte streams. Each step of an
// operation is one job for card_line.v. docs/card.md has the order of commands and the time-outs.
`default_nettype none
`include "link_map.vh"
`include "card_jobs.vh"

module card_controller #(
    parameter CLOCK_HZ = 25_125_000
) (
    input  wire        clk,
    input  wire        reset,
    input  wire        tick,         // one clock in every hundredth of a second
    // The operation: held from `go` until `busy` falls
    input  wire        go,           // one clock, and not while busy
    input  wire [ 2:0] operation,    // a CARD_OPERATION
    input  wire [31:0] block,
    input  wire [ 9:0] more,         // blocks after the first
    input  wire        stop,         // no more bytes will be given or taken
    output reg         busy,
    output reg  [ 2:0] result,       // a CARD_RESULT
    output reg  [ 2:0] kind,         // a CARD_KIND
    output reg  [10:0] moved,        // blocks. A block's CRC is known only after its last byte
    // The streams
    output wire        read_valid,
    input  wire        read_ready,
    output wire [ 7:0] read_data,
    input  wire        write_valid,
    output wire        write_ready,
    input  wire [ 7:0] write_data,
    // The card
    output wire        sd_cs_n,
    output wire        sd_sck,
    output wire        sd_mosi,
    input  wire        sd_miso
);
    localparam [4:0] IDLE = 0, WAKE = 1, RESET = 2, FLUSH = 3, VERSION = 4, ECHO = 5, CRC_ON = 6,
                     APP = 7, SD_INIT = 8, MMC_INIT = 9, OCR = 10, OCR_TOP = 11, OCR_REST = 12,
                     LENGTH = 13, ASK = 14, RECEIVE = 15, FILL = 16, SEND = 17, PROGRAM = 18,
                     STOP = 19, END_WRITE = 20, COMMIT = 21, STATUS = 22, STATUS_REST = 23,
                     SETTLE = 24, RELEASE = 25;

    (* fsm_encoding = "one-hot" *) reg [4:0] step;
    reg [2:0] complaint;  // for one clock, why a step failed. The first becomes the result
    reg [7:0] ticks;      // since the start, or the last byte of a stream
    reg       abandoned;
    // A clock late, which keeps their comparisons off the long paths
    reg       starting, several, last, echoed, streamed;

    wire reading = operation == `CARD_OPERATION_READ;
    wire writing = operation == `CARD_OPERATION_WRITE;
    wire expired = &ticks[7:6];  // 1.92 s
    wire late    = |ticks[7:6];  // 0.64 s
    wire sound   = result == `CARD_RESULT_DONE;

    wire [ 5:0] asked = reading ? (several ? 18 : 17) : writing ? (several ? 25 : 24) :
                        operation == `CARD_OPERATION_CSD ? 9 : 10;
    wire [31:0] address = kind == `CARD_KIND_SDHC ? block : block << 9;
    wire [31:0] capacity = {1'b0, kind == `CARD_KIND_SD2, 30'd0};  // "SDHC is welcome"

    reg [ 3:0] job;
    reg [ 5:0] index;
    reg [31:0] argument;
    always @* begin
        {job, index, argument} = {`CARD_JOB_COMMAND, 6'd0, 32'd0};
        case (step)
            WAKE, RELEASE:           job = `CARD_JOB_DESELECT;
            RESET:                   job = `CARD_JOB_INTERRUPT;
            FLUSH:                   job = `CARD_JOB_FLUSH;
            VERSION:                 {index, argument} = {6'd8, 32'h1aa};
            ECHO, OCR_REST:          job = `CARD_JOB_WORD;
            CRC_ON:                  {index, argument} = {6'd59, 32'd1};
            APP:                     index = 55;
            SD_INIT:                 {index, argument} = {6'd41, capacity};
            MMC_INIT:                index = 1;
            OCR:                     index = 58;
            OCR_TOP, STATUS_REST:    job = `CARD_JOB_BYTE;
            LENGTH:                  {index, argument} = {6'd16, 32'd512};
            ASK:                     {index, argument} = {asked, address};
            RECEIVE:                 job = reading ? `CARD_JOB_RECEIVE : `CARD_JOB_REGISTER;
            FILL:                    job = `CARD_JOB_FILL;
            SEND:                    job = several ? `CARD_JOB_SEND_MORE : `CARD_JOB_SEND;
            PROGRAM, COMMIT, SETTLE: job = `CARD_JOB_SETTLE;
            STOP:                    {job, index} = {`CARD_JOB_INTERRUPT, 6'd12};
            END_WRITE:               job = `CARD_JOB_END_WRITE;
            STATUS:                  index = 13;
            default:                 job = `CARD_JOB_NONE;
        endcase
    end

    wire       finished;
    wire [2:0] outcome;
    wire [7:0] heard;
    card_line #(.CLOCK_HZ(CLOCK_HZ)) line (
        .clk(clk), .reset(reset), .slow(starting), .job(job), .index(index), .argument(argument),
        .finished(finished), .outcome(outcome), .heard(heard),
        .late(late), .expired(expired), .abandoned(abandoned),
        .read_valid(read_valid), .read_ready(read_ready),
        .write_valid(write_valid), .write_ready(write_ready), .write_data(write_data),
        .sd_cs_n(sd_cs_n), .sd_sck(sd_sck), .sd_mosi(sd_mosi), .sd_miso(sd_miso)
    );
    assign read_data = heard;

    wire worked  = outcome == `CARD_RESULT_DONE;
    wire refused = outcome == `CARD_RESULT_REFUSED;
    wire asleep  = heard[0];  // R1's idle bit

    task fail(input [2:0] reason, input [4:0] next);
        {complaint, step} <= {reason, next};
    endtask

    task advance(input [4:0] next, input [4:0] on_failure);
        if (worked) step <= next;
        else fail(outcome, on_failure);
    endtask

    task go_on_starting;
        case (step)
            WAKE: step <= RESET;
            RESET:
            if (worked && asleep) step <= VERSION;
            else if (moved[1]) fail(worked ? `CARD_RESULT_REFUSED : outcome, SETTLE);
            else step <= FLUSH;
            FLUSH: {step, moved} <= {END_WRITE, moved + 11'd1};
            VERSION:
            if (refused) {step, kind} <= {CRC_ON, `CARD_KIND_SD1};
            else advance(ECHO, SETTLE);
            ECHO:
            if (echoed) {step, kind} <= {CRC_ON, `CARD_KIND_SD2};
            else fail(`CARD_RESULT_REFUSED, SETTLE);
            CRC_ON: step <= APP;
            APP, SD_INIT:
            if (refused && kind == `CARD_KIND_SD1) {step, kind} <= {MMC_INIT, `CARD_KIND_MMC};
            else if (expired) fail(`CARD_RESULT_TIMEOUT, SETTLE);
            else if (step == APP) advance(SD_INIT, SETTLE);
            else advance(asleep ? APP : kind == `CARD_KIND_SD2 ? OCR : LENGTH, SETTLE);
            MMC_INIT:
            if (expired) fail(`CARD_RESULT_TIMEOUT, SETTLE);
            else advance(asleep ? MMC_INIT : LENGTH, SETTLE);
            OCR: advance(OCR_TOP, SETTLE);
            OCR_TOP: {step, kind} <= {OCR_REST, heard[6] ? `CARD_KIND_SDHC : kind};
            OCR_REST: step <= kind == `CARD_KIND_SDHC ? SETTLE : LENGTH;
            default: advance(SETTLE, SETTLE);
        endcase
    endtask

    task go_on;
        case (step)
            ASK: advance(writing ? SEND : RECEIVE, SETTLE);
            RECEIVE: begin
                if (worked) moved <= moved + 1;
                advance(!last ? RECEIVE : several ? STOP : SETTLE, several ? STOP : SETTLE);
            end
            FILL: advance(moved == 0 ? ASK : SEND, moved == 0 ? SETTLE : END_WRITE);
            SEND: advance(PROGRAM, PROGRAM);
            PROGRAM:
            if (worked && sound) begin
                moved <= moved + 1;
                step  <= !last ? FILL : several ? END_WRITE : STATUS;
            end else fail(outcome, several && worked ? STOP : RELEASE);
            // Every block has passed its CRC by now, and the reply may be a false "out of range".
            STOP: step <= SETTLE;
            END_WRITE: advance(COMMIT, RELEASE);
            COMMIT: advance(starting ? WAKE : sound ? STATUS : RELEASE, RELEASE);
            STATUS: advance(STATUS_REST, SETTLE);
            STATUS_REST:
            if (heard[5:2] == 0) step <= SETTLE;  // R2's errors that bear on a write
            else fail(`CARD_RESULT_FAILED, SETTLE);
            SETTLE: advance(RELEASE, RELEASE);
            RELEASE: {step, busy} <= {IDLE, 1'b0};
            default: go_on_starting;
        endcase
    endtask

    always @(posedge clk) begin
        starting <= operation == `CARD_OPERATION_START;
        several  <= more != 0;
        last     <= moved[9:0] == more;
        echoed   <= heard == 8'haa;
        streamed <= read_valid && read_ready || write_valid && write_ready;

        abandoned <= busy && (abandoned || stop || expired);
        if (!busy || streamed) ticks <= 0;
        else if (tick && !expired) ticks <= ticks + 1;

        complaint <= `CARD_RESULT_DONE;
        if (finished) go_on;
        if (sound) result <= complaint;
        if (step == WAKE || step == RELEASE && starting && !sound) kind <= `CARD_KIND_NONE;

        if (go || reset) {result, moved} <= {`CARD_RESULT_DONE, 11'd0};
        if (go) begin
            step <= operation == `CARD_OPERATION_START ? WAKE : writing ? FILL : ASK;
            busy <= 1;
        end
        if (reset) {step, busy, kind} <= {IDLE, 1'b0, `CARD_KIND_NONE};
    end
endmodule
