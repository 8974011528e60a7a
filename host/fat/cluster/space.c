/* Free clusters on FAT12, FAT16 and FAT32: counting them, finding them, and FSInfo's hints. */
#include "host/fat/cluster/space.h"

#include <inttypes.h>
#include <string.h>

#include "host/fat/cluster/table.h"

#define UNKNOWN UINT32_MAX

enum { HINTS_AT = 488, POLL_CLUSTERS = 4096 };

struct hints {
    bool present;
    uint32_t free, next; /* UNKNOWN if absent or impossible */
};

static bool read_hints(struct fat_volume *volume, struct hints *hints, struct scanrig_error *error)
{
    uint8_t block[BLOCK_SIZE] = {0};
    if (volume->hints_address &&
        !fat_cache_read(&volume->cache, volume->hints_address, sizeof block, 0, block, error))
        return false;
    bool present = memcmp(block, "RRaA", 4) == 0 && memcmp(block + HINTS_AT - 4, "rrAa", 4) == 0;
    uint32_t count = bytes_get_le(block + HINTS_AT, 4);
    uint32_t next = bytes_get_le(block + HINTS_AT + 4, 4);
    hints->present = present;
    hints->free = present && count <= volume->cluster_count ? count : UNKNOWN;
    hints->next = present && fat_cluster_exists(volume, next) ? next : UNKNOWN;
    return true;
}

bool fat_space_count(struct fat_volume *volume, uint32_t *clusters, bool *is_estimate,
                     struct scanrig_error *error)
{
    struct hints hints;
    if (!read_hints(volume, &hints, error))
        return false;
    *is_estimate = hints.free != UNKNOWN &&
                   fat_table_size_needed(volume) / BLOCK_SIZE > fat_volume_spare_blocks(volume);
    *clusters = *is_estimate ? hints.free : 0;
    for (uint32_t i = 0; i < volume->cluster_count && !*is_estimate; i++) {
        uint32_t value;
        if ((i % POLL_CLUSTERS == 0 && !fat_volume_poll(volume, 0, 0, error)) ||
            !fat_table_get(volume, 0, FAT_FIRST_CLUSTER + i, volume->cluster_count - i, &value,
                           error))
            return false;
        *clusters += value == FAT_FREE;
    }
    return true;
}

static bool holds(const struct fat_chain *chain, uint32_t cluster)
{
    for (size_t i = 0; chain && i < chain->run_count; i++)
        if (cluster - chain->runs[i].first < chain->runs[i].count)
            return true;
    return false;
}

/* Every copy must agree: where one is damaged, the other may be all that is left of a file. */
static bool check_free(struct fat_volume *volume, uint32_t cluster, uint64_t ahead, bool *is_free,
                       struct scanrig_error *error)
{
    uint32_t value = FAT_FREE;
    for (int copy = 0; copy < volume->table_count && value == FAT_FREE; copy++)
        if (!fat_table_get(volume, copy, cluster, ahead, &value, error))
            return false;
    *is_free = value == FAT_FREE;
    return true;
}

static bool refuse_full(const struct fat_volume *volume, uint64_t needed, uint64_t there,
                        const char *what, struct scanrig_error *error)
{
    error_set(error, "the card is full: this needs %" PRIu64 " bytes, and %" PRIu64 " %s",
              needed * volume->cluster_size, there * volume->cluster_size, what);
    return error_hint(error, "Remove some files. To replace a file takes room for both versions.");
}

static bool search(struct fat_volume *volume, const struct fat_request *request,
                   uint64_t block_limit, struct fat_chain *chain, struct scanrig_error *error)
{
    uint64_t start = volume->next_free - FAT_FIRST_CLUSTER;
    for (uint32_t i = 0; i < volume->cluster_count && chain->clusters < request->clusters &&
                         volume->cache.blocks_read <= block_limit;
         i++) {
        uint32_t cluster = FAT_FIRST_CLUSTER + (start + i) % volume->cluster_count;
        uint32_t mask = chain->clusters ? 0 : request->first_mask;
        uint64_t ahead = MAX(request->clusters - chain->clusters, i - chain->clusters);
        bool is_free;
        if ((i % POLL_CLUSTERS == 0 && !fat_volume_poll(volume, 0, 0, error)) ||
            !check_free(volume, cluster, ahead, &is_free, error))
            return false;
        if (is_free && (cluster & mask) == mask && !holds(request->avoid, cluster) &&
            !fat_chain_append(chain, cluster, 1, error))
            return false;
    }
    return true;
}

/* The table alone says what is free. FSInfo says where to start looking, and, if it counts too few
 * free clusters, that a long search is not worth the wait. */
bool fat_space_find(struct fat_volume *volume, struct fat_request request, struct fat_chain *chain,
                    struct scanrig_error *error)
{
    if (!request.clusters)
        return true;
    if (request.clusters > volume->cluster_count)
        return refuse_full(volume, request.clusters, volume->cluster_count, "is all it holds",
                           error);
    struct hints hints;
    if (!read_hints(volume, &hints, error))
        return false;
    if (!volume->next_free)
        volume->next_free = hints.next == UNKNOWN ? FAT_FIRST_CLUSTER : hints.next;
    uint64_t block_limit = hints.free < request.clusters
                               ? volume->cache.blocks_read + fat_volume_spare_blocks(volume)
                               : UINT64_MAX;
    if (!search(volume, &request, block_limit, chain, error))
        return false;
    if (chain->clusters == request.clusters) {
        volume->next_free = fat_chain_last(chain);
        return true;
    }
    if (volume->cache.blocks_read > block_limit)
        return refuse_full(volume, request.clusters, hints.free, "are free by its own count",
                           error);
    return refuse_full(
        volume, request.clusters, chain->clusters,
        request.first_mask ? "are free where this folder can safely grow" : "are free", error);
}

bool fat_space_note(struct fat_volume *volume, int64_t freed, struct scanrig_error *error)
{
    struct hints hints;
    if (!read_hints(volume, &hints, error))
        return false;
    int64_t count = hints.free + freed;
    bool known = hints.free != UNKNOWN && count >= 0 && count <= volume->cluster_count;
    uint8_t bytes[8];
    bytes_put_le(bytes, 4, known ? count : UNKNOWN);
    bytes_put_le(bytes + 4, 4, volume->next_free ? volume->next_free : hints.next);
    return !hints.present ||
           fat_cache_write(&volume->cache, volume->hints_address + HINTS_AT, 8, bytes, error);
}
