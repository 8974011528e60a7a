/* An open volume, as the parts of the library share it. Addresses are bytes into the device. */
#ifndef HOST_FAT_VOLUME_VOLUME_H
#define HOST_FAT_VOLUME_VOLUME_H

#include "host/base/bytes.h"
#include "host/fat/fat.h"
#include "host/fat/volume/cache.h"

enum fat_format { FAT12, FAT16, FAT32, EXFAT };

enum {
    FAT_FIRST_CLUSTER = 2,
    FAT_SLOT_SIZE = 32, /* a folder is an array of slots, and an entry takes one or more */
    FAT_CHUNK_SIZE = BLOCK_MAX_RUN * BLOCK_SIZE,
};

struct fat_partition {
    const char *scheme;
    int number;
    uint64_t address, size;
};

struct fat_volume {
    struct fat_cache cache;
    struct fat_partition partition;
    struct fat_progress progress;

    enum fat_format format;
    uint32_t serial;
    uint32_t cluster_size, cluster_count;
    uint64_t data_address;              /* of the first cluster */
    uint64_t table_address, table_size; /* of the table in use; its copies follow it */
    int table_count;
    uint64_t root_address, root_size; /* FAT12 and FAT16 keep the root outside the clusters */
    uint32_t root_cluster;
    uint64_t hints_address; /* FAT32's FSInfo, or 0 */
    int active_table;       /* it also picks exFAT's bitmap */
    uint16_t *upcase;       /* exFAT's capital for each of 65536 characters */

    uint32_t next_free; /* where the search for room starts; 0 until the first */
    bool met_damage;    /* tells a walk that it may go on, unlike after a failed read */
};

/* Like error_set, for a fault in the volume itself. */
#define fat_damaged(volume, error, ...)                                                            \
    ((volume)->met_damage = true, error_set(error, "the volume is damaged: " __VA_ARGS__),         \
     error_hint(error, "Repair it on a PC, with fsck or chkdsk."))

/* Reports progress, and fails if the watcher wants to stop. */
bool fat_volume_poll(struct fat_volume *volume, uint64_t done, uint64_t total,
                     struct scanrig_error *error);

/* How many blocks a check that can be left out may read. */
static inline uint64_t fat_volume_spare_blocks(const struct fat_volume *volume)
{
    return volume->cache.device->blocks_per_second / 2;
}

static inline struct fat_entry fat_volume_root(const struct fat_volume *volume)
{
    return (struct fat_entry){.folder = true, .place.cluster = volume->root_cluster};
}

static inline bool fat_cluster_exists(const struct fat_volume *volume, uint32_t cluster)
{
    return cluster - FAT_FIRST_CLUSTER < volume->cluster_count;
}

static inline uint64_t fat_cluster_address(const struct fat_volume *volume, uint32_t cluster)
{
    return volume->data_address + (uint64_t)(cluster - FAT_FIRST_CLUSTER) * volume->cluster_size;
}

static inline uint64_t fat_clusters_for(const struct fat_volume *volume, uint64_t size)
{
    return size / volume->cluster_size + (size % volume->cluster_size != 0);
}

/* Whether the last cluster ends by `address`. */
static inline bool fat_volume_ends_by(const struct fat_volume *volume, uint64_t address)
{
    return fat_cluster_address(volume, FAT_FIRST_CLUSTER + volume->cluster_count) <= address;
}

#endif
