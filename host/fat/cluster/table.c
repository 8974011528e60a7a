/* The file allocation table: for each cluster, the next one of its file. */
#include "host/fat/cluster/table.h"

static const struct layout {
    uint32_t bits; /* from one entry to the next */
    uint32_t size; /* the bytes that an entry touches */
    uint32_t mask; /* FAT32 reserves its top four bits */
} layouts[] = {
    [FAT12] = {12, 2, 0xFFF},
    [FAT16] = {16, 2, 0xFFFF},
    [FAT32] = {32, 4, 0x0FFFFFFF},
    [EXFAT] = {32, 4, 0xFFFFFFFF},
};

/* An entry, among the bytes that hold it. */
struct field {
    uint64_t address;
    uint32_t shift;
    uint8_t bytes[4];
};

uint64_t fat_table_size_needed(const struct fat_volume *volume)
{
    uint64_t entries = (uint64_t)FAT_FIRST_CLUSTER + volume->cluster_count;
    return howmany(entries * layouts[volume->format].bits, 8);
}

static struct field locate(const struct fat_volume *volume, int copy, uint64_t cluster)
{
    uint64_t bit = cluster * layouts[volume->format].bits;
    return (struct field){
        volume->table_address + copy * volume->table_size + bit / 8, bit % 8, {0}};
}

static bool read_field(struct fat_volume *volume, struct field *field, uint64_t ahead,
                       struct scanrig_error *error)
{
    const struct layout *layout = &layouts[volume->format];
    return fat_cache_read(&volume->cache, field->address, layout->size, ahead * layout->bits / 8,
                          field->bytes, error);
}

bool fat_table_get(struct fat_volume *volume, int copy, uint32_t cluster, uint64_t ahead,
                   uint32_t *value, struct scanrig_error *error)
{
    uint32_t mask = layouts[volume->format].mask;
    struct field field = locate(volume, copy, cluster);
    if (!read_field(volume, &field, ahead, error))
        return false;
    *value = bytes_get_le(field.bytes, sizeof field.bytes) >> field.shift & mask;
    if (*value >= (FAT_BAD & mask))
        *value |= ~mask;
    return true;
}

bool fat_table_set(struct fat_volume *volume, uint32_t cluster, uint64_t ahead, uint32_t value,
                   struct scanrig_error *error)
{
    const struct layout *layout = &layouts[volume->format];
    for (int copy = 0; copy < volume->table_count; copy++) {
        struct field field = locate(volume, copy, cluster);
        if (!read_field(volume, &field, ahead, error))
            return false;
        uint32_t kept = bytes_get_le(field.bytes, layout->size) & ~(layout->mask << field.shift);
        bytes_put_le(field.bytes, layout->size, kept | (value & layout->mask) << field.shift);
        if (!fat_cache_write(&volume->cache, field.address, layout->size, field.bytes, error))
            return false;
    }
    return true;
}

/* A FAT12 entry can straddle two blocks. These are its bits in the first, or 0 if it does not. */
static uint32_t straddling_bits(const struct fat_volume *volume, uint32_t cluster)
{
    struct field field = locate(volume, 0, cluster);
    return field.address % BLOCK_SIZE == BLOCK_SIZE - 1 ? 0xFFU >> field.shift : 0;
}

/* Such an entry changes in two writes. With these bits set, it is an end mark in between. */
uint32_t fat_table_join_mask(const struct fat_volume *volume, uint32_t last)
{
    return straddling_bits(volume, last) & FAT_LEAST_END;
}

bool fat_table_join(struct fat_volume *volume, uint32_t last, uint32_t next,
                    struct scanrig_error *error)
{
    uint32_t low_bits = straddling_bits(volume, last);
    return (!low_bits || fat_table_set(volume, last, 0, next | ~low_bits, error)) &&
           fat_cache_barrier(&volume->cache, error) &&
           fat_table_set(volume, last, 0, next, error) && fat_cache_barrier(&volume->cache, error);
}
