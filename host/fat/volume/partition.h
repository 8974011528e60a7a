/* Finding the volume on a card: behind an MBR, a GPT, or no table at all. */
#ifndef HOST_FAT_VOLUME_PARTITION_H
#define HOST_FAT_VOLUME_PARTITION_H

#include "host/fat/volume/volume.h"

/* The first partition that holds FAT or exFAT. If none does, the error says what is there. */
bool fat_partition_find(struct fat_cache *cache, struct fat_partition *found,
                        struct scanrig_error *error);

#endif
