/* Boot sectors: which file system a partition holds, and how a FAT or exFAT one is laid out. */
#include "host/fat/volume/boot.h"

#include <inttypes.h>
#include <string.h>

#include "host/fat/cluster/table.h"
#include "host/fat/folder/exfat.h"

enum { MAX_SECTOR_SIZE = 4096, EXFAT_MAX_CLUSTER_SHIFT = 25, EXFAT_CHECKED_SECTORS = 11 };

/* FAT's boot sector. A short count of 0 gives way to the long one. FAT12 is laid out as FAT16. */
enum {
    NAME_AT = 3,
    SECTOR_SIZE_AT = 11,
    CLUSTER_SECTORS_AT = 13,
    RESERVED_SECTORS_AT = 14,
    TABLE_COUNT_AT = 16,
    ROOT_SLOTS_AT = 17,
    SHORT_TOTAL_AT = 19,
    MEDIA_AT = 21,
    SHORT_TABLE_SECTORS_AT = 22,
    TOTAL_AT = 32,
    FAT16_SERIAL_AT = 39,
    FAT16_TYPE_AT = 54,
    FAT32_TABLE_SECTORS_AT = 36,
    FAT32_FLAGS_AT = 40,
    FAT32_ROOT_AT = 44,
    FAT32_HINTS_AT = 48,
    FAT32_SERIAL_AT = 67,
    FAT32_TYPE_AT = 82,
};

/* exFAT's, which has only the name in common. */
enum {
    EXFAT_TABLE_AT = 80,
    EXFAT_TABLE_SECTORS_AT = 84,
    EXFAT_DATA_AT = 88,
    EXFAT_CLUSTER_COUNT_AT = 92,
    EXFAT_ROOT_AT = 96,
    EXFAT_SERIAL_AT = 100,
    EXFAT_VERSION_AT = 105,
    EXFAT_FLAGS_AT = 106,
    EXFAT_SECTOR_SHIFT_AT = 108,
    EXFAT_CLUSTER_SHIFT_AT = 109,
    EXFAT_TABLE_COUNT_AT = 110,
    EXFAT_PERCENT_USED_AT = 112,
};

static const uint32_t max_clusters[] = {
    [FAT12] = 4084, [FAT16] = 65525, [FAT32] = 0x0FFFFFF5, [EXFAT] = 0xFFFFFFF5};

static const struct signature {
    const char *name;
    uint32_t offset;
    const char *magic;
} foreign_signatures[] = {
    {"NTFS", 3, "NTFS    "},
    {"BitLocker", 3, "-FVE-FS-"},
    {"APFS", 32, "NXSB"},
    {"LUKS", 0, "LUKS\xBA\xBE"},
    {"XFS", 0, "XFSB"},
    {"F2FS", 1024, "\x10\x20\xF5\xF2"},
    {"ext2, ext3 or ext4", 1080, "\x53\xEF"},
    {"HFS+", 1024, "H+"},
    {"HFS+", 1024, "HX"},
    {"ISO 9660", 32769, "CD001"},
    {"Btrfs", 65600, "_BHRfS_M"},
};

static bool is_exfat(const uint8_t *boot)
{
    return memcmp(boot + NAME_AT, "EXFAT   ", 8) == 0;
}

/* 0 if it is not a size that FAT allows. */
static uint32_t sector_size_of(const uint8_t *boot)
{
    uint32_t size = is_exfat(boot) ? 1U << MIN(boot[EXFAT_SECTOR_SHIFT_AT], 31)
                                   : bytes_get_le(boot + SECTOR_SIZE_AT, 2);
    return size >= BLOCK_SIZE && size <= MAX_SECTOR_SIZE && powerof2(size) ? size : 0;
}

/* FAT has no magic number: the type's name is optional, so likely numbers also count. */
static bool is_fat(const uint8_t *boot)
{
    bool named = memcmp(boot + FAT16_TYPE_AT, "FAT1", 4) == 0 ||
                 memcmp(boot + FAT32_TYPE_AT, "FAT32", 5) == 0;
    bool likely =
        sector_size_of(boot) && boot[CLUSTER_SECTORS_AT] && powerof2(boot[CLUSTER_SECTORS_AT]) &&
        (boot[TABLE_COUNT_AT] == 1 || boot[TABLE_COUNT_AT] == 2) && boot[MEDIA_AT] >= 0xF0;
    return (named || likely) && memcmp(boot + NAME_AT, "-FVE-FS-", 8) != 0;
}

bool fat_boot_probe(struct fat_cache *cache, uint64_t address, struct fat_probe *probe,
                    struct scanrig_error *error)
{
    uint64_t end = cache->device->block_count * BLOCK_SIZE;
    uint8_t bytes[BLOCK_SIZE] = {0};
    if (address < end && !fat_cache_read(cache, address, sizeof bytes, 0, bytes, error))
        return false;
    *probe = (struct fat_probe){is_exfat(bytes) || is_fat(bytes), sector_size_of(bytes), NULL};
    for (size_t i = 0; i < COUNT_OF(foreign_signatures) && !probe->ours && !probe->foreign; i++) {
        const struct signature *signature = &foreign_signatures[i];
        size_t size = strlen(signature->magic);
        if (address + signature->offset + size > end)
            continue;
        if (!fat_cache_read(cache, address + signature->offset, size, 0, bytes, error))
            return false;
        if (memcmp(bytes, signature->magic, size) == 0)
            probe->foreign = signature->name;
    }
    return true;
}

static bool refuse(struct fat_volume *volume, const char *field, struct scanrig_error *error)
{
    return fat_damaged(volume, error, "its boot sector has a wrong %s", field);
}

static bool parse_fat32(struct fat_volume *volume, const uint8_t *boot, uint64_t sector_size,
                        struct scanrig_error *error)
{
    enum { NOT_MIRRORED = 0x80, ACTIVE_TABLE = 0x0F };
    uint64_t hints_sector = bytes_get_le(boot + FAT32_HINTS_AT, 2);
    if (hints_sector && hints_sector < bytes_get_le(boot + RESERVED_SECTORS_AT, 2))
        volume->hints_address = volume->partition.address + hints_sector * sector_size;
    volume->format = FAT32;
    volume->root_cluster = bytes_get_le(boot + FAT32_ROOT_AT, 4);
    volume->serial = bytes_get_le(boot + FAT32_SERIAL_AT, 4);
    if (boot[FAT32_FLAGS_AT] & NOT_MIRRORED) {
        volume->active_table = boot[FAT32_FLAGS_AT] & ACTIVE_TABLE;
        volume->table_count = 1;
    }
    if (volume->active_table >= boot[TABLE_COUNT_AT])
        return refuse(volume, "active FAT", error);
    return !volume->root_size || refuse(volume, "root folder size", error);
}

static bool parse_fat(struct fat_volume *volume, const uint8_t *boot, uint64_t sector_size,
                      struct scanrig_error *error)
{
    uint64_t reserved = bytes_get_le(boot + RESERVED_SECTORS_AT, 2);
    uint64_t short_total = bytes_get_le(boot + SHORT_TOTAL_AT, 2);
    uint64_t short_table = bytes_get_le(boot + SHORT_TABLE_SECTORS_AT, 2);
    uint64_t total = short_total ? short_total : bytes_get_le(boot + TOTAL_AT, 4);
    uint64_t table_sectors =
        short_table ? short_table : bytes_get_le(boot + FAT32_TABLE_SECTORS_AT, 4);
    uint64_t end = volume->partition.address + total * sector_size;
    if (!boot[CLUSTER_SECTORS_AT] || !powerof2(boot[CLUSTER_SECTORS_AT]))
        return refuse(volume, "cluster size", error);
    if (!reserved || !boot[TABLE_COUNT_AT])
        return refuse(volume, "place or number of FATs", error);
    volume->cluster_size = boot[CLUSTER_SECTORS_AT] * sector_size;
    volume->table_address = volume->partition.address + reserved * sector_size;
    volume->table_size = table_sectors * sector_size;
    volume->table_count = boot[TABLE_COUNT_AT];
    volume->root_address = volume->table_address + volume->table_count * volume->table_size;
    volume->root_size = bytes_get_le(boot + ROOT_SLOTS_AT, 2) * FAT_SLOT_SIZE;
    volume->data_address = volume->root_address + roundup(volume->root_size, sector_size);
    if (end > volume->data_address)
        volume->cluster_count = (end - volume->data_address) / volume->cluster_size;
    /* As in Linux, the layout tells FAT32: mkfs.fat makes some with too few clusters for it. */
    if (!short_table)
        return parse_fat32(volume, boot, sector_size, error);
    volume->format = volume->cluster_count <= max_clusters[FAT12] ? FAT12 : FAT16;
    volume->serial = bytes_get_le(boot + FAT16_SERIAL_AT, 4);
    return volume->root_size || refuse(volume, "root folder size", error);
}

static bool check_exfat_sum(struct fat_volume *volume, uint64_t sector_size,
                            struct scanrig_error *error)
{
    uint64_t size = EXFAT_CHECKED_SECTORS * sector_size;
    uint8_t bytes[EXFAT_CHECKED_SECTORS * MAX_SECTOR_SIZE + 4];
    if (!fat_cache_read(&volume->cache, volume->partition.address, size + 4, 0, bytes, error))
        return false;
    uint32_t sum = 0;
    for (size_t i = 0; i < size; i++)
        if (i != EXFAT_FLAGS_AT && i != EXFAT_FLAGS_AT + 1 && i != EXFAT_PERCENT_USED_AT)
            sum = exfat_sum32(sum, bytes[i]);
    return sum == bytes_get_le(bytes + size, 4) || refuse(volume, "checksum", error);
}

static bool parse_exfat(struct fat_volume *volume, const uint8_t *boot, uint64_t sector_size,
                        struct scanrig_error *error)
{
    if (!check_exfat_sum(volume, sector_size, error))
        return false;
    if (boot[EXFAT_VERSION_AT] != 1)
        return error_set(error, "exFAT version %d is not supported", boot[EXFAT_VERSION_AT]);
    if (boot[EXFAT_SECTOR_SHIFT_AT] + boot[EXFAT_CLUSTER_SHIFT_AT] > EXFAT_MAX_CLUSTER_SHIFT)
        return refuse(volume, "cluster size", error);
    volume->format = EXFAT;
    volume->cluster_size = sector_size << boot[EXFAT_CLUSTER_SHIFT_AT];
    volume->table_address =
        volume->partition.address + bytes_get_le(boot + EXFAT_TABLE_AT, 4) * sector_size;
    volume->table_size = bytes_get_le(boot + EXFAT_TABLE_SECTORS_AT, 4) * sector_size;
    volume->table_count = 1;
    volume->active_table = boot[EXFAT_TABLE_COUNT_AT] == 2 && boot[EXFAT_FLAGS_AT] & 1;
    volume->data_address =
        volume->partition.address + bytes_get_le(boot + EXFAT_DATA_AT, 4) * sector_size;
    volume->cluster_count = bytes_get_le(boot + EXFAT_CLUSTER_COUNT_AT, 4);
    volume->root_cluster = bytes_get_le(boot + EXFAT_ROOT_AT, 4);
    volume->serial = bytes_get_le(boot + EXFAT_SERIAL_AT, 4);
    return true;
}

static bool check_layout(struct fat_volume *volume, struct scanrig_error *error)
{
    uint64_t device_size = volume->cache.device->block_count * BLOCK_SIZE;
    if (!volume->cluster_count || volume->cluster_count > max_clusters[volume->format])
        return refuse(volume, "volume size", error);
    if (fat_table_size_needed(volume) > volume->table_size)
        return refuse(volume, "FAT size", error);
    if (volume->format >= FAT32 && !fat_cluster_exists(volume, volume->root_cluster))
        return refuse(volume, "root cluster", error);
    if (fat_volume_ends_by(volume, device_size))
        return true;
    error_set(error, "truncated: it has %" PRIu64 " bytes, but its volume needs %" PRIu64,
              device_size, fat_cluster_address(volume, FAT_FIRST_CLUSTER + volume->cluster_count));
    return error_hint(error, "Copy the whole card again.");
}

bool fat_boot_read(struct fat_volume *volume, struct scanrig_error *error)
{
    uint8_t boot[BLOCK_SIZE];
    if (!fat_cache_read(&volume->cache, volume->partition.address, sizeof boot, 0, boot, error))
        return false;
    uint32_t sector_size = sector_size_of(boot);
    if (!sector_size)
        return refuse(volume, "sector size", error);
    if (!(is_exfat(boot) ? parse_exfat : parse_fat)(volume, boot, sector_size, error))
        return false;
    volume->table_address += volume->active_table * volume->table_size;
    return check_layout(volume, error);
}
