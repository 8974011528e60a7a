/* Checks before a write, so that a damaged volume is refused instead of made worse. */
#include "host/fat/write/guard.h"

#include "host/fat/cluster/table.h"

bool fat_check_writable(struct fat_volume *volume, struct scanrig_error *error)
{
    if (volume->format == EXFAT) {
        error_set(error, "the card is exFAT, which scanrig reads but does not write");
        return error_hint(error, "Write it on a PC, or use a card formatted as FAT32.");
    }
    if (!volume->cache.device->write)
        return error_set(error, "the card is read-only");
    if (!fat_volume_ends_by(volume, volume->partition.address + volume->partition.size))
        return fat_damaged(volume, error, "it is larger than its partition");
    /* The first entry is the media byte, 0xF0 or more, padded with ones. */
    uint32_t first;
    return fat_table_get(volume, 0, 0, 0, &first, error) &&
           ((first & 0xFF0) == 0xFF0 ||
            fat_damaged(volume, error, "its FAT does not start as a FAT should"));
}

/* Below the root, a folder starts with a "." that points to itself. */
bool fat_guard_open_folder(struct fat_folder *folder, struct fat_volume *volume,
                           const struct fat_entry *entry, struct scanrig_error *error)
{
    if (!fat_folder_open(folder, volume, entry, error))
        return false;
    if (!entry->place.address)
        return true;
    const struct fat_record *first = &folder->record;
    return fat_folder_next(folder, error) &&
           ((first->kind == FAT_RECORD_DOT && first->entry.place.cluster == entry->place.cluster) ||
            fat_damaged(volume, error, "a folder's clusters hold something else"));
}

/* A search for another owner of a chain's clusters. Chains that meet end in the same cluster. */
struct audit {
    struct fat_volume *volume;
    struct fat_progress watcher; /* the caller's */
    uint64_t owner_address;
    uint32_t last_cluster;
    uint64_t block_limit;
    int64_t clusters_left; /* bounds the work when many damaged chains share one long tail */
    bool shared, spent;
};

static bool keep_to_budget(void *context, uint64_t done, uint64_t total)
{
    struct audit *audit = context;
    if (audit->watcher.report && !audit->watcher.report(audit->watcher.context, done, total))
        return false;
    audit->spent =
        audit->volume->cache.blocks_read > audit->block_limit || audit->clusters_left < 0;
    return !audit->spent;
}

static bool compare(void *context, const char *path, const struct fat_entry *entry,
                    struct scanrig_error *error)
{
    struct audit *audit = context;
    struct fat_volume *volume = audit->volume;
    if (entry->place.address == audit->owner_address)
        return true;
    struct fat_chain chain = {0};
    volume->met_damage = false;
    bool followed = fat_chain_load(volume, &entry->place, &chain, error) || volume->met_damage;
    audit->shared = fat_chain_last(&chain) == audit->last_cluster;
    audit->clusters_left -= (int64_t)chain.clusters;
    fat_chain_destroy(&chain);
    if (audit->shared)
        return fat_damaged(volume, error, "these clusters also belong to %s", path);
    return followed && fat_volume_poll(volume, 0, 0, error);
}

/* Damage elsewhere is no reason to refuse. */
static bool audit_folder(struct audit *audit, const char *path, bool recursive,
                         struct scanrig_error *error)
{
    return fat_walk(audit->volume, path, recursive, compare, audit, error) ||
           (!audit->shared && audit->volume->met_damage);
}

/* The neighbours come first, since a slow card has time for only part of a large tree. */
static bool check_unshared(struct fat_volume *volume, const char *parent,
                           const struct fat_entry *entry, const struct fat_chain *chain,
                           struct scanrig_error *error)
{
    struct fat_entry root = fat_volume_root(volume);
    struct audit audit = {
        .volume = volume,
        .watcher = volume->progress,
        .owner_address = entry->place.address,
        .last_cluster = fat_chain_last(chain),
        .block_limit = volume->cache.blocks_read + fat_volume_spare_blocks(volume),
        .clusters_left = 8 * (int64_t)volume->cluster_count,
    };
    fat_watch(volume, (struct fat_progress){keep_to_budget, &audit});
    bool clear = compare(&audit, "/", &root, error) && audit_folder(&audit, parent, false, error) &&
                 audit_folder(&audit, "/", true, error);
    fat_watch(volume, audit.watcher);
    return !audit.shared && (clear || audit.spent);
}

static bool check_empty(struct fat_volume *volume, const struct fat_entry *entry,
                        struct scanrig_error *error)
{
    struct fat_folder folder;
    bool read = fat_guard_open_folder(&folder, volume, entry, error) &&
                fat_folder_next_of(&folder, FAT_RECORD_ENTRY, error);
    fat_folder_close(&folder);
    if (!read || folder.record.kind == FAT_RECORD_NONE)
        return read;
    error_set(error, "the folder is not empty: it holds %s", folder.record.entry.name);
    return error_hint(error, "Remove what is in it first.");
}

bool fat_guard_release(struct fat_volume *volume, const char *parent, const struct fat_entry *entry,
                       struct fat_chain *chain, struct scanrig_error *error)
{
    /* Cameras protect pictures with this mark. On a folder, Windows means something else by it. */
    if (entry->read_only && !entry->folder) {
        error_set(error, "the file is marked read-only");
        return error_hint(error, "Clear the mark on the camera or on a PC.");
    }
    if ((entry->folder && !check_empty(volume, entry, error)) ||
        !fat_chain_load(volume, &entry->place, chain, error))
        return false;
    if (!entry->folder && chain->clusters > MAX(fat_clusters_for(volume, entry->size), 1))
        return fat_damaged(volume, error, "a cluster chain is longer than its file");
    return !chain->clusters || check_unshared(volume, parent, entry, chain, error);
}
