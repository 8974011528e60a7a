/* Borrowing the start of the frame store. */
#include "host/libscanrig/capture/loan.h"

#include <stdlib.h>

#include "host/libscanrig/boot/engine.h"
#include "host/libscanrig/capture/plan.h"

static bool is_spot(const struct loan *loan, int power)
{
    size_t offset = (size_t)1 << power;
    return offset >= loan->size && offset < loan->rig->identity.store_bytes;
}

bool loan_begin(struct loan *loan, struct scanrig *rig, size_t size, struct scanrig_error *error)
{
    *loan = (struct loan){rig, size, .kept = malloc(size)};
    if (!loan->kept)
        return error_no_memory(error);
    loan->was_replaying = rig->engine != RIG_ENGINE_IDLE;
    if (!engine_make_way(rig, STORE_ADDRESS, error))
        return false;
    if (scanrig_has(rig, "capture") && !RIG_READ_STATUS(rig, CAPTURE, &loan->capture, error))
        return false;
    loan->is_paused = scanrig_has(rig, "capture");
    if (!display_stop_capture(rig, error) || !scanrig_store_read(rig, 0, loan->kept, size, error))
        return false;
    for (int power = 0; power < (int)COUNT_OF(loan->spots); power++)
        if (is_spot(loan, power) &&
            !scanrig_store_read(rig, (size_t)1 << power, &loan->spots[power], 1, error))
            return false;
    loan->is_kept = true;
    return true;
}

static bool put_back(const struct loan *loan, struct scanrig_error *error)
{
    struct scanrig *rig = loan->rig;
    if (!display_stop_capture(rig, error))
        return false;
    for (int power = 0; power < (int)COUNT_OF(loan->spots); power++)
        if (is_spot(loan, power) &&
            !scanrig_store_write(rig, (size_t)1 << power, &loan->spots[power], 1, error))
            return false;
    return scanrig_store_write(rig, 0, loan->kept, loan->size, error);
}

/* The outputs were never touched, so a zoom is as it was. */
static bool resume_live(const struct loan *loan, struct scanrig_error *error)
{
    uint32_t run = RIG_GET(&loan->capture, CAPTURE_RUNNING);
    if (run != CAPTURE_RUN_LIVE && run != CAPTURE_RUN_FROZEN)
        return true;
    bool in_colour = RIG_GET(&loan->capture, CAPTURE_STORING) == CAPTURE_FORMAT_COLOUR;
    struct plan plan = plan_live(loan->rig, in_colour ? SCANRIG_YCBCR : SCANRIG_GREY);
    struct rig_block settings = plan_settings(&plan, (int)loan->rig->identity.clock_hz, 0);
    RIG_PUT(&settings, CAPTURE_RUN, run);
    return RIG_WRITE_SETTINGS(loan->rig, CAPTURE, &settings, error);
}

bool loan_end(struct loan *loan, bool done, struct scanrig_error *error)
{
    struct scanrig_error later, *told = done ? error : &later;
    if (rig_begin_tidying(loan->rig))
        done &= (!loan->is_kept || put_back(loan, told)) &&
                (!loan->is_paused || resume_live(loan, told));
    rig_end_tidying(loan->rig);
    if (loan->was_replaying)
        loan->rig->engine = RIG_ENGINE_HELD;
    free(loan->kept);
    return done;
}
