/* What exFAT does its own way: folder slots, the up-case table and the bitmap of used clusters. */
#ifndef HOST_FAT_FOLDER_EXFAT_H
#define HOST_FAT_FOLDER_EXFAT_H

#include "host/fat/folder/folder.h"

enum { EXFAT_CLUSTER_AT = 20 }; /* in a stream slot, where only the size follows it */

static inline uint32_t exfat_sum32(uint32_t sum, uint8_t byte)
{
    return (sum << 31 | sum >> 1) + byte;
}

/* The counterpart of fat_record_parse. */
void exfat_record_parse(const struct fat_volume *volume, struct fat_parser *parser,
                        const uint8_t *slot, struct fat_record *record);

bool exfat_load_upcase(struct fat_volume *volume, struct scanrig_error *error);
bool exfat_count_free(struct fat_volume *volume, uint32_t *clusters, struct scanrig_error *error);

#endif
