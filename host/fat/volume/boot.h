/* Boot sectors: which file system a partition holds, and how a FAT or exFAT one is laid out. */
#ifndef HOST_FAT_VOLUME_BOOT_H
#define HOST_FAT_VOLUME_BOOT_H

#include "host/fat/volume/volume.h"

struct fat_probe {
    bool ours;            /* FAT or exFAT, though perhaps damaged */
    uint32_t sector_size; /* if ours */
    const char *foreign;  /* the name of another file system, or null */
};

bool fat_boot_probe(struct fat_cache *cache, uint64_t address, struct fat_probe *probe,
                    struct scanrig_error *error);

/* Fills in the layout of the volume at `volume->partition`, and checks it. */
bool fat_boot_read(struct fat_volume *volume, struct scanrig_error *error);

#endif
