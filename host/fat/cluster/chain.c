/* The clusters of a file or folder, held as runs of neighbours. */
#include "host/fat/cluster/chain.h"

#include <stdlib.h>

#include "host/fat/cluster/table.h"

enum { POLL_CLUSTERS = 128 }; /* a block of the table */

void fat_chain_destroy(struct fat_chain *chain)
{
    free(chain->runs);
    *chain = (struct fat_chain){0};
}

uint32_t fat_chain_first(const struct fat_chain *chain)
{
    return chain->run_count ? chain->runs[0].first : 0;
}

uint32_t fat_chain_last(const struct fat_chain *chain)
{
    if (!chain->run_count)
        return 0;
    const struct fat_run *run = &chain->runs[chain->run_count - 1];
    return run->first + run->count - 1;
}

bool fat_chain_append(struct fat_chain *chain, uint32_t first, uint32_t count,
                      struct scanrig_error *error)
{
    if (!chain->run_count || first != fat_chain_last(chain) + 1) {
        if (chain->run_count == chain->room) {
            size_t room = 2 * chain->room + 4;
            struct fat_run *grown = reallocarray(chain->runs, room, sizeof *grown);
            if (!grown)
                return error_no_memory(error);
            chain->runs = grown;
            chain->room = room;
        }
        chain->runs[chain->run_count++] = (struct fat_run){first, 0};
    }
    chain->runs[chain->run_count - 1].count += count;
    chain->clusters += count;
    return true;
}

static bool refuse_link(struct fat_volume *volume, uint32_t link, struct scanrig_error *error)
{
    return fat_damaged(volume, error, "a cluster chain %s",
                       link == FAT_FREE  ? "runs into a free cluster"
                       : link == FAT_BAD ? "runs into a bad cluster"
                                         : "leaves the volume");
}

/* Brent's method finds a loop within three times its length: a landmark moves up to the walker
 * whenever the count of steps doubles. */
static bool follow(struct fat_volume *volume, uint32_t cluster, uint64_t expected,
                   struct fat_chain *chain, struct scanrig_error *error)
{
    uint32_t landmark = 0;
    do {
        if (!fat_cluster_exists(volume, cluster))
            return refuse_link(volume, cluster, error);
        if (cluster == landmark)
            return fat_damaged(volume, error, "a cluster chain loops");
        if (powerof2(chain->clusters))
            landmark = cluster;
        if (!fat_chain_append(chain, cluster, 1, error) ||
            (chain->clusters % POLL_CLUSTERS == 0 && !fat_volume_poll(volume, 0, 0, error)))
            return false;
        /* A run is likely to go on for as long as it has lasted. */
        uint64_t left = expected - MIN(expected, chain->clusters);
        uint64_t ahead = MIN(left, chain->runs[chain->run_count - 1].count);
        if (!fat_table_get(volume, 0, cluster, ahead, &cluster, error))
            return false;
    } while (cluster < FAT_LEAST_END);
    return true;
}

bool fat_chain_load(struct fat_volume *volume, const struct fat_place *place,
                    struct fat_chain *chain, struct scanrig_error *error)
{
    uint64_t needed = fat_clusters_for(volume, place->size);
    if (!needed && (!place->cluster || place->contiguous))
        return true;
    if (place->contiguous) {
        if (!fat_cluster_exists(volume, place->cluster) ||
            place->cluster - FAT_FIRST_CLUSTER + needed > volume->cluster_count)
            return refuse_link(volume, FAT_END, error);
        return fat_chain_append(chain, place->cluster, needed, error);
    }
    return follow(volume, place->cluster, needed, chain, error) &&
           (chain->clusters >= needed ||
            fat_damaged(volume, error, "a cluster chain is shorter than its file"));
}

struct fat_extent fat_chain_locate(const struct fat_volume *volume, struct fat_chain *chain,
                                   uint64_t offset)
{
    uint64_t cluster = offset / volume->cluster_size;
    while (cluster < chain->cursor_cluster)
        chain->cursor_cluster -= chain->runs[--chain->cursor].count;
    while (cluster >= chain->cursor_cluster + chain->runs[chain->cursor].count)
        chain->cursor_cluster += chain->runs[chain->cursor++].count;
    const struct fat_run *run = &chain->runs[chain->cursor];
    uint64_t into_run = offset - chain->cursor_cluster * volume->cluster_size;
    return (struct fat_extent){fat_cluster_address(volume, run->first) + into_run,
                               (uint64_t)run->count * volume->cluster_size - into_run};
}

static bool store(struct fat_volume *volume, const struct fat_chain *chain, bool used,
                  struct scanrig_error *error)
{
    for (size_t i = 0; i < chain->run_count; i++) {
        uint32_t last = chain->runs[i].first + chain->runs[i].count - 1;
        uint32_t after = i + 1 < chain->run_count ? chain->runs[i + 1].first : FAT_END;
        for (uint32_t cluster = chain->runs[i].first; cluster <= last; cluster++) {
            uint32_t next = cluster < last ? cluster + 1 : after;
            if (!fat_table_set(volume, cluster, last - cluster, used ? next : FAT_FREE, error))
                return false;
        }
    }
    return true;
}

bool fat_chain_record(struct fat_volume *volume, const struct fat_chain *chain,
                      struct scanrig_error *error)
{
    return store(volume, chain, true, error);
}

bool fat_chain_release(struct fat_volume *volume, const struct fat_chain *chain,
                       struct scanrig_error *error)
{
    return store(volume, chain, false, error);
}
