/* A write-back cache for tables and folders, addressed in bytes. File data goes around it. */
#ifndef HOST_FAT_VOLUME_CACHE_H
#define HOST_FAT_VOLUME_CACHE_H

#include "host/fat/block_device.h"

enum { FAT_CACHE_PAGES = 512 }; /* of 32 KiB each, allocated when first needed */

/* Starts as zeros, with `device` set. */
struct fat_cache {
    const struct block_device *device;
    struct fat_cache_page *pages[FAT_CACHE_PAGES]; /* the last used comes first */
    int page_count;
    bool unsynced;
    uint64_t blocks_read;
};

/* Forgets everything, unwritten changes too. The cache can then be used again. */
void fat_cache_clear(struct fat_cache *cache);

/* On a miss, the same request fetches up to `ahead` further bytes. */
bool fat_cache_read(struct fat_cache *cache, uint64_t address, size_t size, uint64_t ahead,
                    uint8_t *data, struct scanrig_error *error);

/* Changes reach the device in any order, at any time up to the next barrier. */
bool fat_cache_write(struct fat_cache *cache, uint64_t address, size_t size, const uint8_t *data,
                     struct scanrig_error *error);
/* Zeroes whole blocks, without reading them first. */
bool fat_cache_zero(struct fat_cache *cache, uint64_t address, uint64_t size,
                    struct scanrig_error *error);
/* Returns once every change so far is on the medium. */
bool fat_cache_barrier(struct fat_cache *cache, struct scanrig_error *error);

#endif
