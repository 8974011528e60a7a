/* An open rig, and access to its registers by the names of link_map.h. Private to the library. */
#ifndef HOST_LIBSCANRIG_RIG_H
#define HOST_LIBSCANRIG_RIG_H

#include "host/base/bytes.h"
#include "host/libscanrig/link/channel.h"
#include "link_map.h"

enum { RIG_DEVICES = 16, RIG_DEVICE_SPAN = 1 << LINK_DEVICE_SHIFT };

struct scanrig {
    struct scanrig_options options;
    struct scanrig_identity identity;
    struct channel channel;
    int board, profile;        /* IDENTITY_... */
    struct recorder *recorder; /* null unless it is recording */
    enum { RIG_ENGINE_IDLE, RIG_ENGINE_PLAYING, RIG_ENGINE_HELD } engine;
};

/* A device's settings or status as a whole, so that one frame carries them all. */
struct rig_block {
    uint8_t bytes[64];
};

#define RIG_AT(block, name)         ((block)->bytes + (name) % LINK_STATUS_OFFSET)
#define RIG_GET(block, name)        ((uint32_t)bytes_get_le(RIG_AT(block, name), name##_SIZE))
#define RIG_PUT(block, name, value) bytes_put_le(RIG_AT(block, name), name##_SIZE, value)

#define RIG_READ_STATUS(rig, device, block, error)                                                 \
    scanrig_read(rig, device##_ADDRESS + LINK_STATUS_OFFSET, (block)->bytes,                       \
                 device##_STATUS_BYTES, error)
#define RIG_WRITE_SETTINGS(rig, device, block, error)                                              \
    scanrig_write(rig, device##_ADDRESS, (block)->bytes, device##_SETTINGS_BYTES, error)

/* The ..._ADDRESS of the device that an address lies in. */
static inline uint32_t rig_device_of(uint32_t address)
{
    return address - address % RIG_DEVICE_SPAN;
}

/* To the nearest, without libm. */
static inline int rig_round(double value)
{
    return (int)(value + (value < 0 ? -0.5 : 0.5));
}

/* Takes over the transport, and closes it on failure. */
struct scanrig *rig_open_on(struct transport *transport, const struct scanrig_options *options,
                            struct scanrig_error *error);

/* "unknown" for a number from a later release. */
const char *rig_board_name(int board);
const char *rig_profile_name(int profile);

/* As channel_run(), but with regard to a recording and to the replay engine. */
bool rig_run(struct scanrig *rig, struct channel_transfer *transfer, struct scanrig_error *error);

bool rig_write_byte(struct scanrig *rig, uint32_t address, uint8_t value,
                    struct scanrig_error *error);

/* Between these two the interrupt flag is ignored, since Ctrl-C must not stop the tidying up. The
 * first says whether to try: on a lost link, that would only sit through the time-out again. */
bool rig_begin_tidying(struct scanrig *rig);
void rig_end_tidying(struct scanrig *rig);

/* Fails unless the profile has the feature. `what` names it for the user: "a monitor output". */
bool rig_require(const struct scanrig *rig, const char *feature, const char *what,
                 struct scanrig_error *error);

/* A wait that lasts a span of the rig's own time, so that it is the same on the virtual rig:
 *
 *     struct rig_wait wait = {.limit_ms = 100};
 *     while (rig_wait_next(rig, &wait, error) && !wait.expired && ...not yet...)
 *
 * The host's time-out ends it too. */
struct rig_wait {
    int limit_ms;
    bool expired;
    int rig_ms, host_ms, polls;
    uint8_t uptime;
};

bool rig_wait_next(struct scanrig *rig, struct rig_wait *wait, struct scanrig_error *error);

#endif
