/* The clusters of a file or folder, held as runs of neighbours. */
#ifndef HOST_FAT_CLUSTER_CHAIN_H
#define HOST_FAT_CLUSTER_CHAIN_H

#include "host/fat/volume/volume.h"

struct fat_run {
    uint32_t first, count;
};

/* Starts as zeros, and needs destroying even after a failure. */
struct fat_chain {
    struct fat_run *runs;
    size_t run_count, room;
    uint64_t clusters;
    size_t cursor;           /* the run that fat_chain_locate found last, */
    uint64_t cursor_cluster; /* and the number of clusters before it */
};

void fat_chain_destroy(struct fat_chain *chain);

bool fat_chain_append(struct fat_chain *chain, uint32_t first, uint32_t count,
                      struct scanrig_error *error);

/* Follows a chain to its end. Fails if it loops, leaves the volume, or is short of the size. */
bool fat_chain_load(struct fat_volume *volume, const struct fat_place *place,
                    struct fat_chain *chain, struct scanrig_error *error);

/* Where a byte of the chain lies on the device, and how many bytes its run has from there on. */
struct fat_extent {
    uint64_t address, size;
};

struct fat_extent fat_chain_locate(const struct fat_volume *volume, struct fat_chain *chain,
                                   uint64_t offset);

/* These are 0 for an empty chain. */
uint32_t fat_chain_first(const struct fat_chain *chain);
uint32_t fat_chain_last(const struct fat_chain *chain);

/* These write the chain into the table, and take it out again. */
bool fat_chain_record(struct fat_volume *volume, const struct fat_chain *chain,
                      struct scanrig_error *error);
bool fat_chain_release(struct fat_volume *volume, const struct fat_chain *chain,
                       struct scanrig_error *error);

#endif
