/* Turns the library's writes into a tape, and answers its reads as a rig that played them would. */
#ifndef HOST_LIBSCANRIG_BOOT_RECORDER_H
#define HOST_LIBSCANRIG_BOOT_RECORDER_H

#include "host/libscanrig/boot/tape.h"
#include "host/libscanrig/rig.h"

struct recorder {
    struct tape tape;
    struct rig_block settings[RIG_DEVICES]; /* of each device, as the tape leaves them */
    bool is_pending[RIG_DEVICES]; /* an output has been told to change, and not waited for */
};

/* Null unless the rig is recording. */
struct tape *recorder_tape(struct scanrig *rig);
void recorder_end(struct scanrig *rig);

/* Whether the recorder stands in for the device at that address. */
bool recorder_takes(uint32_t address);
bool recorder_run(struct scanrig *rig, struct channel_transfer *transfer,
                  struct scanrig_error *error);

/* Fails unless the tape would fit in that many bytes. */
bool recorder_check_room(const struct tape *tape, size_t room, struct scanrig_error *error);

#endif
