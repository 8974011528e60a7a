/* Finding the volume on a card: behind an MBR, a GPT, or no table at all. */
#include "host/fat/volume/partition.h"

#include <string.h>

#include "host/fat/volume/boot.h"

enum { MAX_PARTITIONS = 128, LARGE_SECTOR = 4096 };

enum { MBR_ROWS_AT = 446, MBR_ROW_SIZE = 16, MBR_ROWS = 4, MBR_SIGNATURE_AT = 510 };
enum { MBR_TYPE_AT = 4, MBR_START_AT = 8, MBR_LENGTH_AT = 12 }; /* in a row */
enum { MBR_TYPE_GPT = 0xEE, MBR_TYPE_EFI = 0xEF };

enum { GPT_ROWS_SECTOR_AT = 72, GPT_ROW_COUNT_AT = 80, GPT_ROW_STRIDE_AT = 84 }; /* in the header */
enum { GPT_FIRST_AT = 32, GPT_LAST_AT = 40, GPT_ROW_SIZE = 128 };

struct table {
    struct fat_cache *cache;
    uint32_t sector_size; /* the unit of the table's numbers */
    uint64_t sector_count;
    struct fat_partition partitions[MAX_PARTITIONS], efi;
    int count;
    bool truncated; /* a partition starts past the end */
};

struct mbr_row {
    uint8_t type;
    uint64_t start, length;
};

static void add(struct table *table, const char *scheme, int number, uint64_t start,
                uint64_t length, bool efi)
{
    if (start >= table->sector_count) {
        table->truncated = true;
        return;
    }
    struct fat_partition partition = {scheme, number, start * table->sector_size,
                                      MIN(length, table->sector_count) * table->sector_size};
    if (efi)
        table->efi = partition;
    else if (table->count < MAX_PARTITIONS)
        table->partitions[table->count++] = partition;
}

/* Past the end of the device, that is zeros. */
static bool read_sector(struct table *table, uint64_t sector, uint8_t block[BLOCK_SIZE],
                        struct scanrig_error *error)
{
    memset(block, 0, BLOCK_SIZE);
    return sector >= table->sector_count ||
           fat_cache_read(table->cache, sector * table->sector_size, BLOCK_SIZE, 0, block, error);
}

static bool read_gpt(struct table *table, struct scanrig_error *error)
{
    static const char efi_type[] = "\x28\x73\x2A\xC1\x1F\xF8\xD2\x11\xBA\x4B\0\xA0\xC9\x3E\xC9\x3B";
    static const uint8_t unused_type[16];
    uint8_t header[BLOCK_SIZE], row[GPT_ROW_SIZE];
    const uint64_t headers[] = {1, table->sector_count - 1}; /* the second is the backup */
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(headers) && !found; i++) {
        if (!read_sector(table, headers[i], header, error))
            return false;
        found = memcmp(header, "EFI PART", 8) == 0;
    }
    uint64_t sector = MIN(bytes_get_le(header + GPT_ROWS_SECTOR_AT, 8), table->sector_count);
    uint64_t address = sector * table->sector_size;
    int count = found ? MIN(bytes_get_le(header + GPT_ROW_COUNT_AT, 4), MAX_PARTITIONS) : 0;
    for (int i = 0; i < count; i++, address += bytes_get_le(header + GPT_ROW_STRIDE_AT, 4)) {
        if (!fat_cache_read(table->cache, address, sizeof row, (count - i) * sizeof row, row,
                            error))
            return false;
        uint64_t first = bytes_get_le(row + GPT_FIRST_AT, 8);
        uint64_t last = bytes_get_le(row + GPT_LAST_AT, 8);
        if (memcmp(row, unused_type, 16) != 0 && first <= last)
            add(table, "GPT", i + 1, first, last - first + 1, memcmp(row, efi_type, 16) == 0);
    }
    return true;
}

/* Rows that are unused, or that are really a boot sector's code, come back with type 0. */
static bool read_mbr_rows(struct table *table, uint64_t sector, struct mbr_row rows[MBR_ROWS],
                          struct scanrig_error *error)
{
    uint8_t block[BLOCK_SIZE];
    if (!read_sector(table, sector, block, error))
        return false;
    for (int i = 0; i < MBR_ROWS; i++) {
        const uint8_t *row = block + MBR_ROWS_AT + i * MBR_ROW_SIZE;
        rows[i] = (struct mbr_row){row[MBR_TYPE_AT], bytes_get_le(row + MBR_START_AT, 4),
                                   bytes_get_le(row + MBR_LENGTH_AT, 4)};
        bool is_row = bytes_get_le(block + MBR_SIGNATURE_AT, 2) == 0xAA55 && (row[0] & 0x7F) == 0;
        if (!is_row || !rows[i].start || !rows[i].length)
            rows[i].type = 0;
    }
    return true;
}

static bool is_extended(const struct mbr_row *row)
{
    return row->type == 0x05 || row->type == 0x0F || row->type == 0x85;
}

/* Each link of this list holds one partition, and the way to the next link. */
static bool read_logical(struct table *table, uint64_t base, struct scanrig_error *error)
{
    uint64_t sector = base;
    for (int links = 0, number = MBR_ROWS + 1; links < MAX_PARTITIONS; links++) {
        struct mbr_row rows[MBR_ROWS];
        if (!read_mbr_rows(table, sector, rows, error))
            return false;
        if (rows[0].type && !is_extended(&rows[0]))
            add(table, "MBR", number++, sector + rows[0].start, rows[0].length,
                rows[0].type == MBR_TYPE_EFI);
        const struct mbr_row *next = &rows[!is_extended(&rows[0])];
        if (!is_extended(next))
            break;
        sector = base + next->start;
    }
    return true;
}

static bool read_partitions(struct table *table, struct scanrig_error *error)
{
    struct mbr_row rows[MBR_ROWS];
    if (!read_mbr_rows(table, 0, rows, error))
        return false;
    for (int i = 0; i < MBR_ROWS; i++)
        if (rows[i].type == MBR_TYPE_GPT)
            return read_gpt(table, error);
    uint64_t extended = 0;
    for (int i = 0; i < MBR_ROWS; i++) {
        if (is_extended(&rows[i]))
            extended = rows[i].start;
        else if (rows[i].type)
            add(table, "MBR", i + 1, rows[i].start, rows[i].length, rows[i].type == MBR_TYPE_EFI);
    }
    return !extended || read_logical(table, extended, error);
}

struct search {
    struct fat_partition found; /* its scheme is null until then */
    const char *foreign;        /* the first other file system met */
    bool truncated;
};

static bool try_partition(struct fat_cache *cache, const struct fat_partition *partition,
                          uint32_t least_sector_size, struct search *search,
                          struct scanrig_error *error)
{
    struct fat_probe probe;
    if (!fat_boot_probe(cache, partition->address, &probe, error))
        return false;
    if (probe.ours && probe.sector_size >= least_sector_size)
        search->found = *partition;
    if (!search->foreign)
        search->foreign = probe.foreign;
    return true;
}

static bool try_table(struct fat_cache *cache, uint32_t sector_size, struct search *search,
                      struct scanrig_error *error)
{
    struct table table = {.cache = cache, .sector_size = sector_size};
    table.sector_count = cache->device->block_count * BLOCK_SIZE / sector_size;
    if (!read_partitions(&table, error))
        return false;
    /* A Mac puts an EFI partition before the user's. It is FAT, but not what anyone means. */
    if (!table.count && !table.truncated && table.efi.scheme)
        table.partitions[table.count++] = table.efi;
    search->truncated |= table.truncated && sector_size == BLOCK_SIZE;
    uint32_t least = sector_size == BLOCK_SIZE ? 0 : sector_size;
    for (int i = 0; i < table.count && !search->found.scheme; i++)
        if (!try_partition(cache, &table.partitions[i], least, search, error))
            return false;
    return true;
}

static bool settled(const struct search *search)
{
    return search->found.scheme || search->foreign;
}

bool fat_partition_find(struct fat_cache *cache, struct fat_partition *found,
                        struct scanrig_error *error)
{
    struct fat_partition whole = {"none", 0, 0, cache->device->block_count * BLOCK_SIZE};
    struct search search = {0};
    /* The table goes first: partitioning a card can leave an old boot sector around it. */
    if (!try_table(cache, BLOCK_SIZE, &search, error) ||
        (!settled(&search) && !try_partition(cache, &whole, 0, &search, error)) ||
        (!settled(&search) && !try_table(cache, LARGE_SECTOR, &search, error)))
        return false;
    *found = search.found;
    if (found->scheme)
        return true;
    if (!whole.size)
        return error_set(error, "empty or truncated: it holds less than one block");
    if (search.truncated)
        return error_set(error, "truncated: a partition starts past the end");
    if (search.foreign)
        error_set(error, "formatted as %s, not FAT or exFAT", search.foreign);
    else
        error_set(error, "unformatted: no FAT or exFAT volume was found");
    return error_hint(error, "Copy off what you need, and format it as FAT32 on a PC.");
}
