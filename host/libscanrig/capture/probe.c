/* Measuring a rig: its ADCs' codes, its memory and its link. */
#include "host/base/random.h"
#include "host/libscanrig/capture/camera.h"
#include "host/libscanrig/capture/loan.h"
#include "host/libscanrig/display/display.h"
#include "host/libscanrig/scanrig_probe.h"
#include "host/libscanrig/store.h"

enum {
    ROW_PAIRS = 500,
    ROW_BYTES = 2 * ROW_PAIRS,
    PAIR_BYTES = 2, /* a run has one pair more than its rows: the last has no next one to start */
    MOST_ROWS = 511,
    TRIGGER_WAIT_MS = 120,
    /* One piece at a time fits any USB chip's buffer, so that a slow host loses nothing. */
    LINK_PIECE = 128,
    LINK_PIECES = 64,
};

const char *const scanrig_adc_names[] = {"video", "red", "blue", NULL};

size_t scanrig_most_samples(const struct scanrig *rig)
{
    return MIN((rig->identity.store_bytes - PAIR_BYTES) / ROW_BYTES, MOST_ROWS) * ROW_BYTES;
}

static size_t rows_for(const struct scanrig_sampling *sampling)
{
    return (sampling->count + ROW_BYTES - 1) / ROW_BYTES;
}

/* `options` is left alone, since a change there would change which buffer the monitor shows. */
static bool arm(struct scanrig *rig, const struct scanrig_sampling *sampling,
                struct scanrig_trigger trigger, struct scanrig_error *error)
{
    static const uint8_t probes[] = {[SCANRIG_ADC_VIDEO] = CAPTURE_PROBE_VIDEO,
                                     [SCANRIG_ADC_RED] = CAPTURE_PROBE_RED,
                                     [SCANRIG_ADC_BLUE] = CAPTURE_PROBE_BLUE};
    struct rig_block settings = {0};
    RIG_PUT(&settings, CAPTURE_PAIRS, ROW_PAIRS + 1);
    RIG_PUT(&settings, CAPTURE_STRIDE, ROW_PAIRS);
    RIG_PUT(&settings, CAPTURE_ROWS, rows_for(sampling));
    RIG_PUT(&settings, CAPTURE_FIRST_LINE, trigger.line);
    RIG_PUT(&settings, CAPTURE_FIRST_LINE_525, trigger.line);
    RIG_PUT(&settings, CAPTURE_PROBE, probes[sampling->adc]);
    RIG_PUT(&settings, CAPTURE_RUN,
            !trigger.line   ? CAPTURE_RUN_RAW_NOW
            : trigger.lower ? CAPTURE_RUN_RAW_LOWER
                            : CAPTURE_RUN_RAW_UPPER);
    return display_stop_capture(rig, error) &&
           rig_write_byte(rig, CAPTURE_FORMAT, CAPTURE_FORMAT_GREY, error) &&
           scanrig_write(rig, CAPTURE_PAIRS, RIG_AT(&settings, CAPTURE_PAIRS),
                         CAPTURE_RUN + 1 - CAPTURE_PAIRS, error);
}

/* The last row takes 40 us more, which is less than any request that could read it. */
static bool await_last_row(struct scanrig *rig, struct scanrig_error *error)
{
    struct rig_wait wait = {.limit_ms = TRIGGER_WAIT_MS};
    for (uint8_t complete = 0; !complete;) {
        if (wait.expired)
            return camera_explain_failure(rig, error);
        if (!rig_wait_next(rig, &wait, error) ||
            !scanrig_read(rig, CAPTURE_COMPLETE, &complete, 1, error))
            return false;
    }
    return true;
}

/* With no trigger to wait for, the first pair may begin with a byte left over from an earlier run,
 * or from power-on. So it is passed over, and the spare pair at the end makes up for it. */
static bool take_run(struct scanrig *rig, const struct scanrig_sampling *sampling,
                     struct scanrig_trigger trigger, uint8_t *codes, struct scanrig_error *error)
{
    return arm(rig, sampling, trigger, error) && await_last_row(rig, error) &&
           scanrig_store_read(rig, trigger.line ? 0 : PAIR_BYTES, codes, sampling->count, error);
}

static bool check_sampling(const struct scanrig *rig, const struct scanrig_sampling *sampling,
                           struct scanrig_error *error)
{
    bool sound = (size_t)sampling->adc <= SCANRIG_ADC_BLUE && sampling->count > 0 &&
                 sampling->count <= scanrig_most_samples(rig);
    for (int i = 0; i < sampling->trigger_count; i++) {
        int line = sampling->triggers[i].line;
        sound &= !line || (line >= SCANRIG_FIRST_TRIGGER && line <= SCANRIG_LAST_TRIGGER);
    }
    if (!sound)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "a sampling setting is out of range");
    return camera_require(rig, error) &&
           (sampling->adc == SCANRIG_ADC_VIDEO || rig_require(rig, "rgb", "RGB input", error));
}

bool scanrig_sample(struct scanrig *rig, const struct scanrig_sampling *sampling, uint8_t *codes,
                    struct scanrig_error *error)
{
    if (!check_sampling(rig, sampling, error))
        return false;
    struct loan loan;
    bool done = loan_begin(&loan, rig, rows_for(sampling) * ROW_BYTES + PAIR_BYTES, error);
    for (int i = 0; done && i < sampling->trigger_count; i++)
        done = take_run(rig, sampling, sampling->triggers[i], codes + i * sampling->count, error);
    return loan_end(&loan, done, error);
}

bool scanrig_check_store(struct scanrig *rig, struct scanrig_store_faults *faults,
                         struct scanrig_error *error)
{
    struct loan loan;
    bool done = loan_begin(&loan, rig, SCANRIG_CHECKED_BYTES, error) &&
                store_test_part(rig, SCANRIG_CHECKED_BYTES, faults, error);
    return loan_end(&loan, done, error);
}

/* Status registers ignore what is written to them, so the replay engine need not make way.
 * The rig's count wraps, so it is read often. */
bool scanrig_check_link(struct scanrig *rig, struct scanrig_link_faults *faults,
                        struct scanrig_error *error)
{
    int losses = rig->channel.losses;
    uint8_t piece[LINK_PIECE], before, after;
    uint64_t seed = 1;
    *faults = (struct scanrig_link_faults){0};
    if (!scanrig_read(rig, IDENTITY_LINK_ERRORS, &before, 1, error))
        return false;
    for (int i = 0; i < LINK_PIECES; i++, before = after) {
        for (size_t at = 0; at < sizeof piece; at++)
            piece[at] = (uint8_t)random_next(&seed);
        struct channel_transfer write = {LINK_OP_WRITE, IDENTITY_ADDRESS + LINK_STATUS_OFFSET,
                                         sizeof piece, .from = piece};
        if (!channel_run(&rig->channel, &write, error) ||
            !scanrig_store_read(rig, i * sizeof piece, piece, sizeof piece, error) ||
            !scanrig_read(rig, IDENTITY_LINK_ERRORS, &after, 1, error))
            return false;
        faults->bytes += sizeof piece;
        faults->damaged += (uint8_t)(after - before);
        faults->losses = rig->channel.losses - losses;
    }
    return true;
}
