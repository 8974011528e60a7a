/* Does one job at a time on the card's lines, as a chain of phases. */
#ifndef C_MODEL_CARD_CARD_LINE_H
#define C_MODEL_CARD_CARD_LINE_H

#include "c-model/card/card_spi.h"

enum { CARD_BLOCK_BYTES = 512 };

/* rtl/card/card_jobs.vh says what each is. */
enum card_job {
    CARD_JOB_NONE,
    CARD_JOB_DESELECT,
    CARD_JOB_FLUSH,
    CARD_JOB_SETTLE,
    CARD_JOB_COMMAND,
    CARD_JOB_INTERRUPT,
    CARD_JOB_BYTE,
    CARD_JOB_WORD,
    CARD_JOB_REGISTER,
    CARD_JOB_RECEIVE,
    CARD_JOB_FILL,
    CARD_JOB_SEND,
    CARD_JOB_SEND_MORE,
    CARD_JOB_END_WRITE,
};

struct card_line {
    struct {
        enum card_job job;
        uint8_t index, write_data;
        uint32_t argument;
        bool slow, late, expired, abandoned, read_ready, write_valid, sd_miso;
    } in;
    struct {
        bool finished, read_valid, write_ready, sd_cs_n, sd_sck, sd_mosi;
        uint8_t outcome, heard;
    } out;
    struct card_spi spi;
    const struct card_phase *phase; /* null between jobs */
    bool noticed;                   /* a job begins a clock after it is given */
    int count;                      /* exchanges so far in this phase */
    enum { CARD_PAUSED, CARD_STARTING, CARD_UNDERWAY } exchange;
    uint8_t buffer[CARD_BLOCK_BYTES];
};

void card_line_init(struct card_line *line, int clock_hz);
void card_line_settle(struct card_line *line);
void card_line_step(struct card_line *line);

#endif
