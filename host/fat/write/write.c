/* Writing files, making folders and removing both. Each change takes the same steps:
 *
 *   1. check everything, and find the room, writing nothing;
 *   2. fill the free clusters, and chain them;
 *   3. change the folder's short slot: the one block write that makes the change;
 *   4. free the old clusters.
 *
 * A power cut can thus leave clusters that belong to no file, but never a broken file. */
#include <stdlib.h>
#include <string.h>

#include "host/fat/cluster/space.h"
#include "host/fat/read/path.h"
#include "host/fat/write/guard.h"
#include "host/fat/write/slots.h"

struct change {
    struct fat_volume *volume;
    struct fat_path parent_path;
    const char *name;
    struct fat_entry parent;
    struct fat_folder folder;
    struct fat_record old; /* what has the name now, if anything */
    struct fat_slots_plan plan;
    struct fat_chain old_chain, new_chain;
};

static bool exists(const struct change *change)
{
    return change->old.kind != FAT_RECORD_NONE;
}

static bool begin(struct change *change, const char *path, struct scanrig_error *error)
{
    struct fat_volume *volume = change->volume;
    if (!fat_check_writable(volume, error) || !fat_path_parse(path, &change->parent_path, error))
        return false;
    change->name = fat_path_pop(&change->parent_path);
    if (!*change->name)
        return error_set(error, "is the root folder");
    return fat_path_resolve(volume, &change->parent_path, &change->parent, NULL, error) &&
           fat_guard_open_folder(&change->folder, volume, &change->parent, error) &&
           fat_folder_find(&change->folder, change->name, &change->old, error);
}

static bool plan_release(struct change *change, struct scanrig_error *error)
{
    return fat_guard_release(change->volume, change->parent_path.text, &change->old.entry,
                             &change->old_chain, error);
}

static bool plan_content(struct change *change, uint64_t size, struct scanrig_error *error)
{
    struct fat_request request = {.clusters = fat_clusters_for(change->volume, size),
                                  .avoid = &change->plan.growth};
    return (exists(change) ? plan_release(change, error)
                           : fat_slots_plan(&change->folder, change->name, &change->plan, error)) &&
           fat_space_find(change->volume, request, &change->new_chain, error);
}

static bool commit(struct change *change, const struct fat_content *content,
                   struct scanrig_error *error)
{
    return fat_chain_record(change->volume, &change->new_chain, error) &&
           (exists(change) ? fat_slots_repoint(&change->folder, &change->old, content, error)
                           : fat_slots_add(&change->folder, &change->plan, content, error));
}

/* Takes the last step if the others were `made`, and cleans up in any case. */
static bool finish(struct change *change, bool made, const char *path, struct scanrig_error *error)
{
    struct fat_volume *volume = change->volume;
    uint64_t taken = change->new_chain.clusters + change->plan.growth.clusters;
    bool done = made && fat_chain_release(volume, &change->old_chain, error) &&
                fat_space_note(volume, (int64_t)(change->old_chain.clusters - taken), error) &&
                fat_cache_barrier(&volume->cache, error);
    fat_folder_close(&change->folder);
    fat_chain_destroy(&change->plan.growth);
    fat_chain_destroy(&change->old_chain);
    fat_chain_destroy(&change->new_chain);
    if (done)
        return true;
    fat_cache_clear(&volume->cache); /* half a change must not go out with the next one */
    return fat_path_blame(error, path);
}

static bool check_file(const struct change *change, uint64_t size, struct scanrig_error *error)
{
    if (exists(change) && change->old.entry.folder)
        return error_set(error, "is a folder, not a file");
    return size <= FAT_MAX_FILE_SIZE ||
           error_set(error, "too large: a FAT file must be under 4 GiB");
}

/* The barrier after the chain is recorded covers these writes too. */
static bool fill_file(struct change *change, const struct fat_source *source,
                      struct scanrig_error *error)
{
    const struct block_device *device = change->volume->cache.device;
    uint8_t *chunk = aligned_alloc(BLOCK_SIZE, FAT_CHUNK_SIZE);
    bool going = chunk || error_no_memory(error);
    for (uint64_t done = 0, size; going && done < source->size; done += size) {
        struct fat_extent extent = fat_chain_locate(change->volume, &change->new_chain, done);
        size = MIN(MIN(source->size - done, extent.size), FAT_CHUNK_SIZE);
        uint32_t blocks = howmany(size, BLOCK_SIZE);
        memset(chunk + size, 0, blocks * BLOCK_SIZE - size);
        going = source->read(source->context, chunk, size, error) &&
                device->write(device->context, extent.address / BLOCK_SIZE, blocks, chunk, error) &&
                fat_volume_poll(change->volume, done + size, source->size, error);
    }
    free(chunk);
    return going;
}

bool fat_write(struct fat_volume *volume, const char *path, const struct fat_source *source,
               struct scanrig_error *error)
{
    struct change change = {.volume = volume};
    bool filled = begin(&change, path, error) && check_file(&change, source->size, error) &&
                  plan_content(&change, source->size, error) && fill_file(&change, source, error);
    struct fat_content content = {.cluster = fat_chain_first(&change.new_chain),
                                  .size = source->size,
                                  .modified = source->modified};
    return finish(&change, filled && commit(&change, &content, error), path, error);
}

static bool read_memory(void *context, uint8_t *data, size_t size, struct scanrig_error *error)
{
    (void)error;
    const uint8_t **next = context;
    memcpy(data, *next, size);
    *next += size;
    return true;
}

bool fat_save(struct fat_volume *volume, const char *path, const void *data, size_t size,
              struct scanrig_error *error)
{
    const uint8_t *next = data;
    return fat_write(volume, path, &(struct fat_source){size, time(NULL), read_memory, &next},
                     error);
}

/* ".." gives the root as cluster 0, on FAT32 too. */
static bool fill_folder(struct change *change, struct fat_content content,
                        struct scanrig_error *error)
{
    struct fat_volume *volume = change->volume;
    uint64_t address = fat_cluster_address(volume, content.cluster);
    uint8_t slots[2 * FAT_SLOT_SIZE];
    fat_record_pack_short(&(struct fat_short_name){".          ", 0}, &content, slots);
    content.cluster = change->parent.place.address ? change->parent.place.cluster : 0;
    fat_record_pack_short(&(struct fat_short_name){"..         ", 0}, &content,
                          slots + FAT_SLOT_SIZE);
    return fat_cache_zero(&volume->cache, address, volume->cluster_size, error) &&
           fat_cache_write(&volume->cache, address, sizeof slots, slots, error);
}

bool fat_make_folder(struct fat_volume *volume, const char *path, struct scanrig_error *error)
{
    struct change change = {.volume = volume};
    bool planned = begin(&change, path, error) &&
                   (!exists(&change) || error_set(error, "already exists")) &&
                   plan_content(&change, volume->cluster_size, error);
    struct fat_content content = {
        .cluster = fat_chain_first(&change.new_chain), .modified = time(NULL), .folder = true};
    bool made = planned && fill_folder(&change, content, error) && commit(&change, &content, error);
    return finish(&change, made, path, error);
}

bool fat_remove(struct fat_volume *volume, const char *path, struct scanrig_error *error)
{
    struct change change = {.volume = volume};
    bool made = begin(&change, path, error) && (exists(&change) || fat_path_not_found(error)) &&
                plan_release(&change, error) &&
                fat_slots_delete(&change.folder, &change.old, error);
    return finish(&change, made, path, error);
}
