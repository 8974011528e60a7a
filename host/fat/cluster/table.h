/* The file allocation table: for each cluster, the next one of its file. */
#ifndef HOST_FAT_CLUSTER_TABLE_H
#define HOST_FAT_CLUSTER_TABLE_H

#include "host/fat/volume/volume.h"

/* Values are widened, so that these hold for every format. */
#define FAT_FREE      0U
#define FAT_BAD       0xFFFFFFF7U
#define FAT_LEAST_END 0xFFFFFFF8U
#define FAT_END       0xFFFFFFFFU

/* In bytes, for one copy. */
uint64_t fat_table_size_needed(const struct fat_volume *volume);

/* `ahead` is how many of the following entries are likely to be wanted too. */
bool fat_table_get(struct fat_volume *volume, int copy, uint32_t cluster, uint64_t ahead,
                   uint32_t *value, struct scanrig_error *error);

/* Changes the entry in every copy, and nothing else in them. */
bool fat_table_set(struct fat_volume *volume, uint32_t cluster, uint64_t ahead, uint32_t value,
                   struct scanrig_error *error);

/* Joins `next` to the end of a chain that is in use, between barriers. For that to be safe from a
 * power cut, `next` must have all the bits that fat_table_join_mask names. */
bool fat_table_join(struct fat_volume *volume, uint32_t last, uint32_t next,
                    struct scanrig_error *error);
uint32_t fat_table_join_mask(const struct fat_volume *volume, uint32_t last);

#endif
