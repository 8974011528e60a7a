/* A block device on the card in a rig's slot. */
#include "host/fat/slot.h"

#include <string.h>

enum { BITS_ON_LINK = 10 }; /* for each byte */

static const char prefix[] = "card:";

static bool read_blocks(void *card, uint64_t block, uint32_t count, uint8_t *data,
                        struct scanrig_error *error)
{
    return scanrig_card_read(card, block, count, data, error);
}

static bool write_blocks(void *card, uint64_t block, uint32_t count, const uint8_t *data,
                         struct scanrig_error *error)
{
    return scanrig_card_write(card, block, count, data, error);
}

bool fat_slot_open(struct fat_slot *slot, struct scanrig *rig, struct scanrig_error *error)
{
    if (!scanrig_card_start(rig, &slot->card, error))
        return false;
    slot->device = (struct block_device){
        .name = "card",
        .block_count = slot->card.blocks,
        .blocks_per_second = scanrig_identity(rig)->baud / BITS_ON_LINK / BLOCK_SIZE,
        .context = &slot->card,
        .read = read_blocks,
        .write = slot->card.write_protected ? NULL : write_blocks,
    };
    return true;
}

bool fat_slot_is_named(const char *name)
{
    return strncmp(name, prefix, strlen(prefix)) == 0;
}

const char *fat_slot_path(const char *name)
{
    return fat_slot_is_named(name) ? name + strlen(prefix) : name;
}
