/* Does one job at a time on the card's lines. */
#include "c-model/card/card_line.h"

#include <stddef.h>

enum { BLOCK = CARD_BLOCK_BYTES, PATIENCE_BITS = 128, GO_ON = -1 };
enum { START_TOKEN = 0xFE, MORE_TOKEN = 0xFC, STOP_TOKEN = 0xFD };

enum kind {
    END,
    SKIP,
    FILL,
    TOKEN,
    READY,
    REPLY,
    AWAIT,
    VERDICT,
    READ,
    CHECK,
    WRITE,
    SUM,
    COMMAND
};

struct card_phase {
    enum kind kind;
    int length; /* in bytes */
};

/* A phase that waits for the card takes a byte, and then goes on bit by bit. */
enum { OPEN = 0 };

static const struct card_phase chains[][6] = {
    [CARD_JOB_DESELECT] = {{SKIP, 10}},
    [CARD_JOB_FLUSH] = {{SKIP, BLOCK}},
    [CARD_JOB_SETTLE] = {{READY, OPEN}},
    [CARD_JOB_COMMAND] = {{READY, OPEN}, {COMMAND, 6}, {SKIP, 1}, {REPLY, OPEN}},
    [CARD_JOB_INTERRUPT] = {{READY, OPEN}, {COMMAND, 6}, {SKIP, 1}, {REPLY, OPEN}},
    [CARD_JOB_BYTE] = {{SKIP, 1}},
    [CARD_JOB_WORD] = {{SKIP, 4}},
    [CARD_JOB_REGISTER] = {{AWAIT, OPEN}, {READ, 16}, {CHECK, 2}},
    [CARD_JOB_RECEIVE] = {{AWAIT, OPEN}, {READ, BLOCK}, {CHECK, 2}},
    [CARD_JOB_FILL] = {{FILL, BLOCK}},
    [CARD_JOB_SEND] = {{READY, OPEN}, {TOKEN, 1}, {WRITE, BLOCK}, {SUM, 2}, {VERDICT, OPEN}},
    [CARD_JOB_SEND_MORE] = {{READY, OPEN}, {TOKEN, 1}, {WRITE, BLOCK}, {SUM, 2}, {VERDICT, OPEN}},
    [CARD_JOB_END_WRITE] = {{READY, OPEN}, {TOKEN, 1}, {SKIP, 1}},
};

static bool is_in(const struct card_line *line, enum kind kind)
{
    return line->phase && line->phase->kind == kind;
}

static bool has_exchanged(const struct card_line *line)
{
    return line->exchange == CARD_UNDERWAY && line->spi.out.idle;
}

void card_line_settle(struct card_line *line)
{
    line->out.read_valid = is_in(line, READ) && has_exchanged(line) && !line->in.abandoned;
    line->out.write_ready = is_in(line, FILL) && !line->in.abandoned;
    line->out.heard = line->spi.out.heard;
    line->out.sd_cs_n = line->spi.out.sd_cs_n;
    line->out.sd_sck = line->spi.out.sd_sck;
    line->out.sd_mosi = line->spi.out.sd_mosi;
}

void card_line_init(struct card_line *line, int clock_hz)
{
    *line = (struct card_line){0};
    card_spi_init(&line->spi, clock_hz);
    card_line_settle(line);
}

static uint8_t byte_to_send(const struct card_line *line)
{
    switch (line->phase->kind) {
    case COMMAND:
        if (line->count == 0)
            return 0x40 | line->in.index;
        return line->count < 5 ? line->in.argument >> 8 * (4 - line->count)
                               : line->spi.out.crc7 << 1 | 1U;
    case TOKEN:
        return line->in.job == CARD_JOB_SEND        ? START_TOKEN
               : line->in.job == CARD_JOB_SEND_MORE ? MORE_TOKEN
                                                    : STOP_TOKEN;
    case WRITE:
        return line->buffer[line->count];
    case SUM:
        return line->spi.out.crc16 >> 8; /* sending it shifts the low byte up */
    default:
        return 0xFF;
    }
}

static bool may_go_on(const struct card_line *line)
{
    if (is_in(line, FILL))
        return line->in.write_valid || line->in.abandoned;
    return has_exchanged(line) && (!is_in(line, READ) || line->in.read_ready || line->in.abandoned);
}

static void drive_spi(struct card_line *line)
{
    struct card_spi *spi = &line->spi;
    spi->in.slow = line->in.slow;
    spi->in.sd_miso = line->in.sd_miso;
    spi->in.selected = line->in.job != CARD_JOB_NONE && line->in.job != CARD_JOB_DESELECT;
    spi->in.sum_heard = is_in(line, READ) || is_in(line, CHECK);
    spi->in.sum =
        spi->in.sum_heard || is_in(line, WRITE) || is_in(line, SUM) || is_in(line, COMMAND);
    spi->in.start = line->exchange == CARD_STARTING || (is_in(line, READ) && may_go_on(line));
    if (spi->in.start) {
        spi->in.one_bit = line->phase->length == OPEN && line->count;
        spi->in.sent = byte_to_send(line);
    }
}

static int judge_reply(uint8_t r1)
{
    return r1 & 0x08 ? CARD_RESULT_CRC : r1 & 0x7E ? CARD_RESULT_REFUSED : CARD_RESULT_DONE;
}

static int judge_verdict(uint8_t bits)
{
    return bits == 0x05 ? CARD_RESULT_DONE : bits == 0x0B ? CARD_RESULT_CRC : CARD_RESULT_FAILED;
}

/* How the phase ends with this exchange, or GO_ON. */
static int judge(const struct card_line *line)
{
    uint8_t heard = line->spi.out.heard;
    int silence = line->count == PATIENCE_BITS ? CARD_RESULT_NO_REPLY : GO_ON;
    bool complete = line->count + 1 == line->phase->length;
    switch (line->phase->kind) {
    case READY:
        if (!line->spi.out.aligned)
            return GO_ON;
        if (heard == 0xFF || line->in.job == CARD_JOB_INTERRUPT)
            return CARD_RESULT_DONE;
        return line->in.expired ? CARD_RESULT_TIMEOUT : GO_ON;
    case REPLY:
        return heard & 0x80 ? silence : judge_reply(heard);
    case VERDICT:
        return heard & 0x10 ? silence : judge_verdict(heard & 0x0F);
    case AWAIT: /* a zero at the very start of a byte opens an error token, not a block */
        if (heard == START_TOKEN)
            return line->count % 8 == 1 ? CARD_RESULT_FAILED : CARD_RESULT_DONE;
        return line->in.late ? CARD_RESULT_TIMEOUT : GO_ON;
    case CHECK:
        return !complete ? GO_ON : line->spi.out.crc16 ? CARD_RESULT_CRC : CARD_RESULT_DONE;
    case FILL:
        return line->in.abandoned ? CARD_RESULT_STOPPED : complete ? CARD_RESULT_DONE : GO_ON;
    default:
        return complete ? CARD_RESULT_DONE : GO_ON;
    }
}

static void go_on(struct card_line *line)
{
    if (is_in(line, FILL))
        line->buffer[line->count] = line->in.write_data;
    if (is_in(line, READ) && line->in.abandoned)
        line->out.outcome = CARD_RESULT_STOPPED; /* the rest of the block is still clocked out */

    int verdict = judge(line);
    line->count = verdict == GO_ON ? line->count + 1 : 0;
    if (verdict == GO_ON || (verdict == CARD_RESULT_DONE && (++line->phase)->kind != END))
        return;
    line->phase = NULL;
    line->out.finished = true;
    if (line->out.outcome == CARD_RESULT_DONE)
        line->out.outcome = verdict;
}

void card_line_step(struct card_line *line)
{
    bool just_finished = line->out.finished;
    line->out.finished = false;
    drive_spi(line);
    if (!line->phase) {
        line->out.outcome = CARD_RESULT_DONE;
        if (!just_finished && line->noticed)
            line->phase = chains[line->in.job];
    } else if (may_go_on(line)) {
        line->exchange = is_in(line, READ) ? CARD_UNDERWAY : CARD_PAUSED;
        go_on(line);
    } else if (!is_in(line, FILL)) {
        line->exchange = line->exchange == CARD_PAUSED ? CARD_STARTING : CARD_UNDERWAY;
    }
    line->noticed = !just_finished && line->in.job != CARD_JOB_NONE;
    card_spi_step(&line->spi);
    card_line_settle(line);
}
