/* Where a file lies on the device. */
#include "host/fat/map.h"

#include "host/fat/folder/exfat.h"

static bool add_witness(struct fat_map *map, uint64_t address, size_t size,
                        struct scanrig_error *error)
{
    struct fat_witness *witness = &map->witnesses[map->witness_count++];
    *witness = (struct fat_witness){.address = address, .size = size};
    return fat_cache_read(&map->volume->cache, address, size, 0, witness->bytes, error);
}

/* The entry's last slot is its name. The one before has its cluster and size, unless that one ends
 * another cluster of the folder. */
static bool witness_exfat(struct fat_map *map, uint64_t slot, struct scanrig_error *error)
{
    bool starts_cluster = (slot - map->volume->data_address) % map->volume->cluster_size == 0;
    return add_witness(map, slot, FAT_SLOT_SIZE, error) &&
           (starts_cluster || add_witness(map, slot - FAT_SLOT_SIZE + EXFAT_CLUSTER_AT,
                                          FAT_SLOT_SIZE - EXFAT_CLUSTER_AT, error));
}

bool fat_map_init(struct fat_map *map, struct fat_volume *volume, const struct fat_entry *file,
                  struct scanrig_error *error)
{
    uint64_t slot = file->place.address;
    *map = (struct fat_map){.volume = volume};
    if (!fat_chain_load(volume, &file->place, &map->chain, error))
        return false;
    if (volume->format == EXFAT)
        return witness_exfat(map, slot, error);
    return add_witness(map, slot, FAT_SHORT_SIZE, error) &&
           add_witness(map, slot + FAT_CLUSTER_HIGH_AT, 2, error) &&
           add_witness(map, slot + FAT_CLUSTER_LOW_AT, FAT_SLOT_SIZE - FAT_CLUSTER_LOW_AT, error);
}

void fat_map_destroy(struct fat_map *map)
{
    fat_chain_destroy(&map->chain);
}

struct fat_extent fat_map_locate(struct fat_map *map, uint64_t offset)
{
    return fat_chain_locate(map->volume, &map->chain, offset);
}

bool fat_map_read(struct fat_map *map, uint64_t offset, uint8_t *data, size_t size,
                  struct scanrig_error *error)
{
    const struct block_device *device = map->volume->cache.device;
    for (size_t done = 0, piece; done < size; done += piece) {
        struct fat_extent extent = fat_map_locate(map, offset + done);
        piece = MIN(MIN(size - done, extent.size), FAT_CHUNK_SIZE);
        if (!device->read(device->context, extent.address / BLOCK_SIZE, piece / BLOCK_SIZE,
                          data + done, error))
            return false;
    }
    return true;
}
