/* Turns the library's writes into a tape. */
#include "host/libscanrig/boot/recorder.h"

#include <stdlib.h>
#include <string.h>

#include "host/libscanrig/display/display.h"
#include "host/libscanrig/link/checksum.h"
#include "host/libscanrig/scanrig_boot.h"

enum { KIB = 1024 };

/* Where a setting can be read back. Those that have a feature are the settings in force. */
static const struct echo {
    uint32_t setting, status, size;
    const char *feature;
} echoes[] = {
    {CAMERA_ADDRESS, CAMERA_ADDRESS, CAMERA_SETTINGS_BYTES, "capture"},
    {ON_TV(DISPLAY_NTSC), ON_TV(DISPLAY_IS_NTSC), 1, "tv"},
    {PANEL_ADDRESS, PANEL_IN_FORCE, PANEL_SETTINGS_BYTES, "hub75"},
    {PANEL_ADDRESS, PANEL_IN_FORCE, PANEL_SETTINGS_BYTES, "column"},
    {SIGN_BRIGHTNESS, SIGN_LIGHT, 1, "hub75"},
    {SIGN_BRIGHTNESS, SIGN_LIGHT, 1, "column"},
    {SIGN_PLAY, SIGN_PLAYING, 1, NULL},
    {DISPLAY_MODE, DISPLAY_SHOWING, 1, NULL},
    {ON_TV(DISPLAY_MODE), ON_TV(DISPLAY_SHOWING), 1, NULL},
    {CAPTURE_RUN, CAPTURE_RUNNING, 1, NULL},
    {CAPTURE_FORMAT, CAPTURE_STORING, 1, NULL},
};

static uint8_t *setting_at(struct recorder *recorder, uint32_t address)
{
    return recorder->settings[address / RIG_DEVICE_SPAN].bytes + address % RIG_DEVICE_SPAN;
}

static bool covers(const struct channel_transfer *transfer, uint32_t address)
{
    return address - transfer->address < transfer->size;
}

static void note_write(struct recorder *recorder, const struct channel_transfer *write)
{
    uint32_t device = write->address / RIG_DEVICE_SPAN;
    tape_write(&recorder->tape, write->address, write->from, write->size);
    if (write->address % RIG_DEVICE_SPAN + write->size <= sizeof(struct rig_block))
        memcpy(setting_at(recorder, write->address), write->from, write->size);
    recorder->is_pending[device] |=
        covers(write, DISPLAY_APPLY) || covers(write, ON_TV(DISPLAY_APPLY));
}

/* Where the library would poll an output, the tape does. */
static void note_poll(struct recorder *recorder, struct channel_transfer *read, uint32_t pending)
{
    if (!covers(read, pending))
        return;
    read->into[pending - read->address] = 0;
    if (recorder->is_pending[pending / RIG_DEVICE_SPAN]) {
        size_t again = recorder->tape.size;
        tape_read(&recorder->tape, pending, 1);
        tape_expect(&recorder->tape, checksum_add(0, "", 1), again);
    }
    recorder->is_pending[pending / RIG_DEVICE_SPAN] = false;
}

static void amend_read(struct recorder *recorder, struct channel_transfer *read)
{
    for (const struct echo *echo = echoes; echo < echoes + COUNT_OF(echoes); echo++)
        for (uint32_t at = 0; at < echo->size; at++)
            if (covers(read, echo->status + at))
                read->into[echo->status + at - read->address] =
                    *setting_at(recorder, echo->setting + at);
    note_poll(recorder, read, DISPLAY_PENDING);
    note_poll(recorder, read, ON_TV(DISPLAY_PENDING));
}

bool recorder_takes(uint32_t address)
{
    uint32_t device = rig_device_of(address);
    return device != CARD_ADDRESS && device != CARD_DATA_ADDRESS && device != CALENDAR_ADDRESS &&
           device != BOOT_ADDRESS;
}

bool recorder_check_room(const struct tape *tape, size_t room, struct scanrig_error *error)
{
    size_t size = tape_finished_size(tape);
    if (size <= room)
        return true;
    error_set(error,
              "too large for the flash: this needs %zu KiB or more, and there is room for %zu",
              howmany(size, KIB), room / KIB);
    return error_hint(error, "Use fewer pictures or --mode mono, or play them from the card.");
}

bool recorder_run(struct scanrig *rig, struct channel_transfer *transfer,
                  struct scanrig_error *error)
{
    struct recorder *recorder = rig->recorder;
    if (transfer->op == LINK_OP_WRITE)
        note_write(recorder, transfer);
    else if (transfer->op == LINK_OP_FILL)
        tape_fill(&recorder->tape, transfer->address, *transfer->from, transfer->size);
    else if (channel_run(&rig->channel, transfer, error))
        amend_read(recorder, transfer);
    else
        return false;
    return recorder_check_room(&recorder->tape, TAPE_MOST_BYTES, error);
}

static bool keep_setting(struct scanrig *rig, const struct echo *echo, struct scanrig_error *error)
{
    struct rig_block value;
    struct channel_transfer read = {LINK_OP_READ, echo->status, echo->size, .into = value.bytes};
    return channel_run(&rig->channel, &read, error) &&
           scanrig_write(rig, echo->setting, value.bytes, echo->size, error);
}

bool scanrig_record(struct scanrig *rig, struct scanrig_error *error)
{
    recorder_end(rig);
    rig->recorder = calloc(1, sizeof *rig->recorder);
    bool started = rig->recorder ? tape_init(&rig->recorder->tape, error) : error_no_memory(error);
    for (const struct echo *echo = echoes; started && echo < echoes + COUNT_OF(echoes); echo++)
        if (echo->feature && scanrig_has(rig, echo->feature))
            started = keep_setting(rig, echo, error);
    if (!started) {
        recorder_end(rig);
        return false;
    }
    *setting_at(rig->recorder, DISPLAY_MODE) = DISPLAY_MODE_BARS;
    *setting_at(rig->recorder, ON_TV(DISPLAY_MODE)) = DISPLAY_MODE_BARS;
    return true;
}

struct tape *recorder_tape(struct scanrig *rig)
{
    return rig->recorder ? &rig->recorder->tape : NULL;
}

void recorder_end(struct scanrig *rig)
{
    if (rig->recorder)
        tape_destroy(&rig->recorder->tape);
    free(rig->recorder);
    rig->recorder = NULL;
}

bool scanrig_record_pause(struct scanrig *rig, int milliseconds, struct scanrig_error *error)
{
    if (!rig->recorder)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "nothing is being recorded");
    if (milliseconds < 0 || milliseconds > SCANRIG_LONGEST_PAUSE_MS)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "a stored delay is at most %d seconds",
                               SCANRIG_LONGEST_PAUSE_MS / 1000);
    tape_wait(&rig->recorder->tape, milliseconds);
    return true;
}
