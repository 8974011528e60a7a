/* The rig's replay engine. */
#include "host/libscanrig/boot/engine.h"

/* Two slots of the greatest length that a damaged head can claim take 12 s to sum. */
enum { LONGEST_START_MS = 13000 };

bool engine_settle(struct scanrig *rig, uint8_t *state, struct scanrig_error *error)
{
    struct rig_wait wait = {.limit_ms = LONGEST_START_MS};
    while (scanrig_read(rig, BOOT_STATE, state, 1, error)) {
        if (!(*state & BOOT_STATE_STARTING) || wait.expired)
            return true;
        if (!rig_wait_next(rig, &wait, error))
            break;
    }
    return false;
}

static bool steer(struct scanrig *rig, uint8_t run, struct scanrig_error *error)
{
    struct channel_transfer write = {LINK_OP_WRITE, BOOT_RUN, 1, .from = &run};
    return channel_run(&rig->channel, &write, error);
}

bool engine_run(struct scanrig *rig, int run, uint8_t *state, struct scanrig_error *error)
{
    if (!engine_make_way(rig, BOOT_RUN, error) || !steer(rig, run, error) ||
        !engine_settle(rig, state, error))
        return false;
    if (run == BOOT_RUN_PLAY)
        rig->engine = *state & BOOT_STATE_RUNNING ? RIG_ENGINE_PLAYING : RIG_ENGINE_IDLE;
    if (!(*state & BOOT_STATE_STARTING))
        return true;
    error_set(error, "the rig did not finish reading its flash in time");
    return error_hint(error, "On the virtual rig, raise SCANRIG_TIMEOUT.");
}

bool engine_make_way(struct scanrig *rig, uint32_t address, struct scanrig_error *error)
{
    uint32_t device = rig_device_of(address);
    bool is_harmless =
        device == CALENDAR_ADDRESS || device == CAMERA_ADDRESS || address == SIGN_BRIGHTNESS;
    bool borrows = device == CARD_ADDRESS || device == CARD_DATA_ADDRESS || device == BOOT_ADDRESS;
    if (rig->engine == RIG_ENGINE_IDLE || is_harmless)
        return true;
    if (rig->engine == RIG_ENGINE_PLAYING && !steer(rig, BOOT_RUN_STOP, error))
        return false;
    rig->engine = borrows ? RIG_ENGINE_HELD : RIG_ENGINE_IDLE;
    return true;
}

void engine_give_back(struct scanrig *rig)
{
    if (rig_begin_tidying(rig) && rig->engine == RIG_ENGINE_HELD)
        steer(rig, BOOT_RUN_PLAY, &(struct scanrig_error){0});
    rig_end_tidying(rig);
}
