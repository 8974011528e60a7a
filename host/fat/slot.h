/* A block device on the card in a rig's slot, and the names that lead there. */
#ifndef HOST_FAT_SLOT_H
#define HOST_FAT_SLOT_H

#include "host/fat/block_device.h"
#include "host/libscanrig/scanrig_card.h"

/* `device` points back here, so an open slot must not be moved. It needs no closing. */
struct fat_slot {
    struct block_device device;
    struct scanrig_card card;
};

bool fat_slot_open(struct fat_slot *slot, struct scanrig *rig, struct scanrig_error *error);

/* Whether a name starts with "card:", and the name without that. */
bool fat_slot_is_named(const char *name);
const char *fat_slot_path(const char *name);

#endif
