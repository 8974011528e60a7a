/* Opening a rig, learning what it is, and reaching its registers. */
#include "host/libscanrig/rig.h"

#include <stdlib.h>
#include <string.h>

#include "host/base/clock.h"
#include "host/libscanrig/boot/engine.h"
#include "host/libscanrig/boot/recorder.h"

enum { DEFAULT_TIMEOUT_S = 5, LONGEST_TIMEOUT_S = 86400 };

static bool settle_timeout(struct scanrig_options *options, struct scanrig_error *error)
{
    const char *text = getenv("SCANRIG_TIMEOUT");
    char *end = "";
    if (options->timeout == 0)
        options->timeout = text && *text ? strtod(text, &end) : DEFAULT_TIMEOUT_S;
    if (!*end && options->timeout >= 0.001 && options->timeout <= LONGEST_TIMEOUT_S)
        return true;
    error_set_cause(error, SCANRIG_BAD_ARGUMENT, "the time-out must be from 0.001 to %d seconds",
                    LONGEST_TIMEOUT_S);
    return error_hint(error, "Check SCANRIG_TIMEOUT.");
}

const char *rig_board_name(int board)
{
    static const char *const names[] = {IDENTITY_BOARD_NAMES};
    return (size_t)board < COUNT_OF(names) ? names[board] : "unknown";
}

const char *rig_profile_name(int profile)
{
    static const char *const names[] = {IDENTITY_PROFILE_NAMES};
    return (size_t)profile < COUNT_OF(names) ? names[profile] : "unknown";
}

static bool identify(struct scanrig *rig, struct scanrig_error *error)
{
    static const char *const features[] = {IDENTITY_FEATURES_NAMES};
    struct rig_block status;
    if (!RIG_READ_STATUS(rig, IDENTITY, &status, error))
        return false;

    rig->board = RIG_GET(&status, IDENTITY_BOARD);
    rig->profile = RIG_GET(&status, IDENTITY_PROFILE);
    rig->identity = (struct scanrig_identity){
        .device = rig->channel.wire.transport->name,
        .board = rig_board_name(rig->board),
        .profile = rig_profile_name(rig->profile),
        .protocol = LINK_VERSION,
        .baud = rig->channel.baud,
        .clock_hz = RIG_GET(&status, IDENTITY_CLOCK_HZ),
        .store_bytes = RIG_GET(&status, IDENTITY_STORE_BYTES),
    };
    for (size_t bit = 0, count = 0; bit < COUNT_OF(features); bit++)
        if (RIG_GET(&status, IDENTITY_FEATURES) >> bit & 1)
            rig->identity.features[count++] = features[bit];
    return true;
}

/* A bitstream without an engine has nothing to wait for. */
static bool meet_engine(struct scanrig *rig, struct scanrig_error *error)
{
    uint8_t state;
    if (!engine_settle(rig, &state, error))
        return error->cause == SCANRIG_UNSUPPORTED;
    rig->engine = state & BOOT_STATE_RUNNING ? RIG_ENGINE_PLAYING : RIG_ENGINE_IDLE;
    return true;
}

struct scanrig *rig_open_on(struct transport *transport, const struct scanrig_options *options,
                            struct scanrig_error *error)
{
    struct scanrig *rig = calloc(1, sizeof *rig);
    if (!rig) {
        transport->close(transport);
        error_no_memory(error);
        return NULL;
    }
    rig->options = *options;
    rig->channel.wire.transport = transport;
    rig->channel.wire.interrupt = options->interrupt;
    rig->channel.wire.timeout_ms = (int)(options->timeout * 1000);
    if (channel_connect(&rig->channel, error) && identify(rig, error) && meet_engine(rig, error))
        return rig;
    scanrig_close(rig);
    return NULL;
}

struct scanrig *scanrig_open(const struct scanrig_options *options, struct scanrig_error *error)
{
    struct scanrig_options settled = options ? *options : (struct scanrig_options){0};
    if (!settle_timeout(&settled, error))
        return NULL;
    struct transport *transport = transport_open(settled.device, error);
    return transport ? rig_open_on(transport, &settled, error) : NULL;
}

void scanrig_close(struct scanrig *rig)
{
    if (!rig)
        return;
    recorder_end(rig);
    engine_give_back(rig);
    rig->channel.wire.transport->close(rig->channel.wire.transport);
    free(rig);
}

const struct scanrig_identity *scanrig_identity(const struct scanrig *rig)
{
    return &rig->identity;
}

bool scanrig_has(const struct scanrig *rig, const char *feature)
{
    for (const char *const *name = rig->identity.features; *name; name++)
        if (strcmp(*name, feature) == 0)
            return true;
    return false;
}

bool rig_require(const struct scanrig *rig, const char *feature, const char *what,
                 struct scanrig_error *error)
{
    if (scanrig_has(rig, feature))
        return true;
    error_set_cause(error, SCANRIG_UNSUPPORTED, "the %s profile of the %s has no %s",
                    rig->identity.profile, rig->identity.board, what);
    return error_hint(error, "'scanrig flash --help' lists the profiles and what each can do.");
}

bool rig_run(struct scanrig *rig, struct channel_transfer *transfer, struct scanrig_error *error)
{
    if (rig->recorder && recorder_takes(transfer->address))
        return recorder_run(rig, transfer, error);
    return (transfer->op == LINK_OP_READ || engine_make_way(rig, transfer->address, error)) &&
           channel_run(&rig->channel, transfer, error);
}

static bool run_within_device(struct scanrig *rig, struct channel_transfer *transfer,
                              struct scanrig_error *error)
{
    uint32_t end = rig_device_of(transfer->address) + RIG_DEVICE_SPAN;
    if (transfer->address >= RIG_DEVICES * RIG_DEVICE_SPAN ||
        transfer->size > end - transfer->address)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "%zu bytes at 0x%06x do not lie within one device", transfer->size,
                               transfer->address);
    if (transfer->size > 8 * FRAME_MOST_DATA) {
        transfer->progress = rig->options.progress;
        transfer->context = rig->options.context;
    }
    return rig_run(rig, transfer, error);
}

bool scanrig_read(struct scanrig *rig, uint32_t address, void *data, size_t size,
                  struct scanrig_error *error)
{
    struct channel_transfer read = {LINK_OP_READ, address, size, .into = data};
    return run_within_device(rig, &read, error);
}

bool scanrig_write(struct scanrig *rig, uint32_t address, const void *data, size_t size,
                   struct scanrig_error *error)
{
    struct channel_transfer write = {LINK_OP_WRITE, address, size, .from = data};
    return run_within_device(rig, &write, error);
}

bool rig_write_byte(struct scanrig *rig, uint32_t address, uint8_t value,
                    struct scanrig_error *error)
{
    return scanrig_write(rig, address, &value, 1, error);
}

bool rig_begin_tidying(struct scanrig *rig)
{
    rig->channel.wire.interrupt = NULL;
    return !rig->channel.is_lost;
}

void rig_end_tidying(struct scanrig *rig)
{
    rig->channel.wire.interrupt = rig->options.interrupt;
}

bool rig_wait_next(struct scanrig *rig, struct rig_wait *wait, struct scanrig_error *error)
{
    int64_t start = clock_now_ms();
    if (wait->polls)
        clock_sleep_ms(1);
    uint8_t uptime;
    if (!scanrig_read(rig, IDENTITY_UPTIME, &uptime, 1, error))
        return false;
    if (wait->polls++)
        wait->rig_ms += (uint8_t)(uptime - wait->uptime) * 10;
    wait->uptime = uptime;
    wait->host_ms += (int)MIN(clock_now_ms() - start, 100); /* more would be the host pausing */
    wait->expired = wait->rig_ms > wait->limit_ms ||
                    wait->host_ms > MAX(rig->channel.wire.timeout_ms, wait->limit_ms);
    return true;
}
