/* What the FAT library sees of a card: numbered blocks of 512 bytes. */
#ifndef HOST_FAT_BLOCK_DEVICE_H
#define HOST_FAT_BLOCK_DEVICE_H

#include "host/base/error.h"

enum {
    BLOCK_SIZE = 512,
    BLOCK_MAX_RUN = 256, /* no read or write asks for more blocks than this */
};

/* Every request lies within the device. A power cut must leave each block either old or new, but
 * the blocks written between two syncs may reach the medium in any order. */
struct block_device {
    const char *name; /* for messages */
    uint64_t block_count;
    uint32_t blocks_per_second; /* roughly: a check that can be left out gets half a second */

    void *context;
    bool (*read)(void *context, uint64_t block, uint32_t count, uint8_t *data,
                 struct scanrig_error *error);
    /* Null if the device is read-only. */
    bool (*write)(void *context, uint64_t block, uint32_t count, const uint8_t *data,
                  struct scanrig_error *error);
    /* Returns once all earlier writes are on the medium. Null if every write waits for that. */
    bool (*sync)(void *context, struct scanrig_error *error);
};

#endif
