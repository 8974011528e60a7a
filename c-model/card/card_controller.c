/* Starts any SD card or MMC, and moves blocks. Each step of an operation is one job for
 * the line. */
#include "c-model/card/card_controller.h"

// clang-format off
enum step {
    IDLE, WAKE, RESET, FLUSH, VERSION, ECHO, CRC_ON, APP, SD_INIT, MMC_INIT, OCR, OCR_TOP, OCR_REST,
    LENGTH, ASK, RECEIVE, FILL, SEND, PROGRAM, STOP, END_WRITE, COMMIT, STATUS, STATUS_REST, SETTLE,
    RELEASE,
};
// clang-format on

enum { MOST_RESETS = 3, R1_IDLE = 0x01, OCR_HIGH_CAPACITY = 0x40, STATUS_WRITE_ERRORS = 0x3C };

static const struct order {
    enum card_job job;
    uint8_t index;
    uint32_t argument;
} orders[] = {
    [WAKE] = {.job = CARD_JOB_DESELECT},    [RESET] = {CARD_JOB_INTERRUPT, 0, 0},
    [FLUSH] = {.job = CARD_JOB_FLUSH},      [VERSION] = {CARD_JOB_COMMAND, 8, 0x1AA},
    [ECHO] = {.job = CARD_JOB_WORD},        [CRC_ON] = {CARD_JOB_COMMAND, 59, 1},
    [APP] = {CARD_JOB_COMMAND, 55, 0},      [SD_INIT] = {CARD_JOB_COMMAND, 41, 0},
    [MMC_INIT] = {CARD_JOB_COMMAND, 1, 0},  [OCR] = {CARD_JOB_COMMAND, 58, 0},
    [OCR_TOP] = {.job = CARD_JOB_BYTE},     [OCR_REST] = {.job = CARD_JOB_WORD},
    [LENGTH] = {CARD_JOB_COMMAND, 16, 512}, [ASK] = {.job = CARD_JOB_COMMAND},
    [RECEIVE] = {.job = CARD_JOB_RECEIVE},  [FILL] = {.job = CARD_JOB_FILL},
    [SEND] = {.job = CARD_JOB_SEND},        [PROGRAM] = {.job = CARD_JOB_SETTLE},
    [STOP] = {CARD_JOB_INTERRUPT, 12, 0},   [END_WRITE] = {.job = CARD_JOB_END_WRITE},
    [COMMIT] = {.job = CARD_JOB_SETTLE},    [STATUS] = {CARD_JOB_COMMAND, 13, 0},
    [STATUS_REST] = {.job = CARD_JOB_BYTE}, [SETTLE] = {.job = CARD_JOB_SETTLE},
    [RELEASE] = {.job = CARD_JOB_DESELECT},
};

static bool is_doing(const struct card_controller *card, int operation)
{
    return card->in.operation == operation;
}

static int command_asked(const struct card_controller *card)
{
    if (is_doing(card, CARD_OPERATION_READ))
        return card->in.more ? 18 : 17;
    if (is_doing(card, CARD_OPERATION_WRITE))
        return card->in.more ? 25 : 24;
    return is_doing(card, CARD_OPERATION_CSD) ? 9 : 10;
}

static struct order order_for(const struct card_controller *card)
{
    struct order order = orders[card->step];
    if (card->step == SD_INIT && card->out.kind == CARD_KIND_SD2)
        order.argument = (uint32_t)OCR_HIGH_CAPACITY << 24;
    if (card->step == ASK) {
        order.index = command_asked(card);
        order.argument = card->in.block * (card->out.kind == CARD_KIND_SDHC ? 1 : CARD_BLOCK_BYTES);
    }
    if (card->step == RECEIVE && !is_doing(card, CARD_OPERATION_READ))
        order.job = CARD_JOB_REGISTER;
    if (card->step == SEND && card->in.more)
        order.job = CARD_JOB_SEND_MORE;
    return order;
}

static enum step fail(struct card_controller *card, int reason, enum step next)
{
    card->complaint = reason;
    return next;
}

static enum step advance(struct card_controller *card, enum step next, enum step on_failure)
{
    int outcome = card->line.out.outcome;
    return outcome == CARD_RESULT_DONE ? next : fail(card, outcome, on_failure);
}

static enum step conclude(struct card_controller *card, int kind, enum step next)
{
    card->out.kind = kind;
    return next;
}

/* The card is asked again and again until it is ready. One that refuses to be asked is an MMC. */
static enum step after_init(struct card_controller *card)
{
    if (card->line.out.outcome == CARD_RESULT_REFUSED && card->out.kind == CARD_KIND_SD1)
        return conclude(card, CARD_KIND_MMC, MMC_INIT);
    if (card->ticks == CARD_EXPIRED_TICKS)
        return fail(card, CARD_RESULT_TIMEOUT, SETTLE);
    if (card->step == APP)
        return advance(card, SD_INIT, SETTLE);
    if (card->line.out.heard & R1_IDLE)
        return advance(card, card->step == SD_INIT ? APP : MMC_INIT, SETTLE);
    return advance(card, card->out.kind == CARD_KIND_SD2 ? OCR : LENGTH, SETTLE);
}

static enum step next_in_start(struct card_controller *card)
{
    int outcome = card->line.out.outcome, heard = card->line.out.heard;
    switch (card->step) {
    case WAKE:
        return RESET;
    case RESET:
        if (heard == R1_IDLE)
            return VERSION;
        if (card->out.moved + 1 < MOST_RESETS)
            return FLUSH;
        return fail(card, outcome == CARD_RESULT_DONE ? CARD_RESULT_REFUSED : outcome, SETTLE);
    case FLUSH:
        card->out.moved++;
        return END_WRITE;
    case VERSION:
        return outcome == CARD_RESULT_REFUSED ? conclude(card, CARD_KIND_SD1, CRC_ON)
                                              : advance(card, ECHO, SETTLE);
    case ECHO:
        return heard == 0xAA ? conclude(card, CARD_KIND_SD2, CRC_ON)
                             : fail(card, CARD_RESULT_REFUSED, SETTLE);
    case CRC_ON:
        return APP;
    case OCR:
        return advance(card, OCR_TOP, SETTLE);
    case OCR_TOP:
        return heard & OCR_HIGH_CAPACITY ? conclude(card, CARD_KIND_SDHC, OCR_REST) : OCR_REST;
    case OCR_REST:
        return card->out.kind == CARD_KIND_SDHC ? SETTLE : LENGTH;
    case LENGTH:
        return advance(card, SETTLE, SETTLE);
    default:
        return after_init(card);
    }
}

static enum step next_step(struct card_controller *card)
{
    int outcome = card->line.out.outcome;
    bool worked = outcome == CARD_RESULT_DONE, last = card->out.moved == card->in.more;
    enum step end_read = card->in.more ? STOP : SETTLE;
    switch (card->step) {
    case ASK:
        return advance(card, is_doing(card, CARD_OPERATION_WRITE) ? SEND : RECEIVE, SETTLE);
    case RECEIVE:
        card->out.moved += worked;
        return advance(card, last ? end_read : RECEIVE, end_read);
    case FILL:
        return card->out.moved ? advance(card, SEND, END_WRITE) : advance(card, ASK, SETTLE);
    case SEND:
        return advance(card, PROGRAM, PROGRAM);
    case PROGRAM:
        if (!worked || card->out.result != CARD_RESULT_DONE)
            return fail(card, outcome, card->in.more && worked ? STOP : RELEASE);
        card->out.moved++;
        return !last ? FILL : card->in.more ? END_WRITE : STATUS;
    case STOP: /* every block has passed its CRC, and the reply may be a false "out of range" */
        return SETTLE;
    case END_WRITE:
        return advance(card, COMMIT, RELEASE);
    case COMMIT:
        if (is_doing(card, CARD_OPERATION_START))
            return advance(card, WAKE, RELEASE);
        return advance(card, card->out.result == CARD_RESULT_DONE ? STATUS : RELEASE, RELEASE);
    case STATUS:
        return advance(card, STATUS_REST, SETTLE);
    case STATUS_REST:
        return card->line.out.heard & STATUS_WRITE_ERRORS ? fail(card, CARD_RESULT_FAILED, SETTLE)
                                                          : SETTLE;
    case SETTLE:
        return advance(card, RELEASE, RELEASE);
    case RELEASE:
        return IDLE;
    default:
        return next_in_start(card);
    }
}

static void drive_line(struct card_controller *card)
{
    struct card_line *line = &card->line;
    struct order order = order_for(card);
    line->in.job = order.job;
    line->in.index = order.index;
    line->in.argument = order.argument;
    line->in.slow = is_doing(card, CARD_OPERATION_START);
    line->in.late = card->ticks >= CARD_LATE_TICKS;
    line->in.expired = card->ticks == CARD_EXPIRED_TICKS;
    line->in.read_ready = card->in.read_ready;
    line->in.write_valid = card->in.write_valid;
    line->in.write_data = card->in.write_data;
    line->in.sd_miso = card->in.sd_miso;
}

static void show_line(struct card_controller *card)
{
    card_line_settle(&card->line);
    card->out.busy = card->step != IDLE;
    card->out.read_valid = card->line.out.read_valid;
    card->out.read_data = card->line.out.heard;
    card->out.write_ready = card->line.out.write_ready;
    card->out.sd_cs_n = card->line.out.sd_cs_n;
    card->out.sd_sck = card->line.out.sd_sck;
    card->out.sd_mosi = card->line.out.sd_mosi;
}

void card_controller_init(struct card_controller *card, int clock_hz)
{
    *card = (struct card_controller){0};
    card_line_init(&card->line, clock_hz);
    show_line(card);
}

static void begin(struct card_controller *card)
{
    card->out.result = CARD_RESULT_DONE;
    card->out.moved = 0;
    card->step = is_doing(card, CARD_OPERATION_START)   ? WAKE
                 : is_doing(card, CARD_OPERATION_WRITE) ? FILL
                                                        : ASK;
}

void card_controller_step(struct card_controller *card)
{
    struct card_line *line = &card->line;
    drive_line(card);
    bool start_failed = card->step == RELEASE && card->out.result != CARD_RESULT_DONE;
    if (is_doing(card, CARD_OPERATION_START) && (card->step == WAKE || start_failed))
        card->out.kind = CARD_KIND_NONE;
    if (card->out.result == CARD_RESULT_DONE)
        card->out.result = card->complaint;
    card->complaint = CARD_RESULT_DONE;
    if (line->out.finished)
        card->step = next_step(card);
    if (card->in.go)
        begin(card);

    if (!card->out.busy || card->streamed)
        card->ticks = 0;
    else if (card->in.tick && !line->in.expired)
        card->ticks++;
    card->streamed = (card->out.read_valid && card->in.read_ready) ||
                     (card->out.write_ready && card->in.write_valid);

    card_line_step(line);
    line->in.abandoned =
        card->out.busy && (line->in.abandoned || card->in.stop || line->in.expired);
    show_line(card);
}
