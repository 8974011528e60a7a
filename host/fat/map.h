/* Where a file lies on the device, for a reader that knows blocks and no FAT. */
#ifndef HOST_FAT_MAP_H
#define HOST_FAT_MAP_H

#include "host/fat/cluster/chain.h"

enum { FAT_MOST_WITNESSES = 3 };

/* Bytes of the file's folder entry that change when it is removed or replaced, but not when it is
 * only read. They lie within one block. */
struct fat_witness {
    uint64_t address;
    size_t size;
    uint8_t bytes[FAT_SLOT_SIZE];
};

struct fat_map {
    struct fat_volume *volume;
    struct fat_chain chain;
    struct fat_witness witnesses[FAT_MOST_WITNESSES];
    int witness_count;
};

/* The file's name must have at most 15 characters. Destroy the map even if this fails. */
bool fat_map_init(struct fat_map *map, struct fat_volume *volume, const struct fat_entry *file,
                  struct scanrig_error *error);
void fat_map_destroy(struct fat_map *map);

/* `offset` is within the file. */
struct fat_extent fat_map_locate(struct fat_map *map, uint64_t offset);
/* From the start of a block of the file, whole blocks. */
bool fat_map_read(struct fat_map *map, uint64_t offset, uint8_t *data, size_t size,
                  struct scanrig_error *error);

#endif
