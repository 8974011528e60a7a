/* Adding a record to a FAT folder and deleting one. A file exists if its short slot does, so that
 * slot is written last and deleted first. Readers ignore a long name without one. */
#include "host/fat/write/slots.h"

#include "host/fat/cluster/space.h"
#include "host/fat/cluster/table.h"

enum { BLOCK_SLOTS = BLOCK_SIZE / FAT_SLOT_SIZE };

static void avoid_names(struct fat_alias *alias, const struct fat_record *record)
{
    struct fat_short_name lookalike;
    fat_alias_avoid(alias, &record->short_name);
    if (record->slot_count > 1 &&
        fat_short_name_encode(record->entry.name, &lookalike) != FAT_NEEDS_NUMBER)
        fat_alias_avoid(alias, &lookalike);
}

/* Takes the first gap between records that is wide enough, or else the end. Stray parts of long
 * names count as gap, so that they are overwritten and cannot attach to the new record. */
static bool survey(struct fat_folder *folder, struct fat_slots_plan *plan, struct fat_alias *alias,
                   struct scanrig_error *error)
{
    const struct fat_record *record = &folder->record;
    bool placed = false;
    fat_folder_rewind(folder);
    while (fat_folder_next(folder, error)) {
        if (record->kind == FAT_RECORD_NONE) {
            plan->end_slot = folder->slot;
            return true;
        }
        placed = placed || record->first_slot - plan->first_slot >= plan->slot_count;
        if (!placed)
            plan->first_slot = folder->slot;
        avoid_names(alias, record);
    }
    return false;
}

static bool plan_growth(struct fat_folder *folder, struct fat_slots_plan *plan,
                        struct scanrig_error *error)
{
    struct fat_volume *volume = folder->volume;
    uint32_t end = plan->first_slot + plan->slot_count;
    if (!folder->chain.clusters && end > folder->slot_count) {
        error_set(error, "the root folder is full: it has room for %u short names",
                  folder->slot_count);
        return error_hint(error, "Remove a file from it, and keep files in folders, which grow.");
    }
    if (MAX(end, plan->end_slot) > FAT_MAX_SLOTS)
        return error_set(error, "the folder is full: it has room for %d short names",
                         FAT_MAX_SLOTS);
    if (end <= folder->slot_count)
        return true;
    struct fat_request request = {
        .clusters = fat_clusters_for(volume, (end - folder->slot_count) * FAT_SLOT_SIZE),
        .first_mask = fat_table_join_mask(volume, fat_chain_last(&folder->chain)),
    };
    return fat_space_find(volume, request, &plan->growth, error);
}

bool fat_slots_plan(struct fat_folder *folder, const char *name, struct fat_slots_plan *plan,
                    struct scanrig_error *error)
{
    struct fat_alias alias = {0};
    if (!fat_name_encode(name, &plan->long_name, error))
        return false;
    enum fat_short_fit fit = fat_short_name_encode(name, &alias.stem);
    if (fit == FAT_FITS)
        plan->long_name.length = 0;
    plan->slot_count = fat_record_long_slots(&plan->long_name) + 1;
    if (!survey(folder, plan, &alias, error))
        return false;
    plan->short_name = fit == FAT_NEEDS_NUMBER ? fat_alias_choose(&alias) : alias.stem;
    return plan_growth(folder, plan, error);
}

static bool barrier(struct fat_folder *folder, struct scanrig_error *error)
{
    return fat_cache_barrier(&folder->volume->cache, error);
}

static bool write_slot(struct fat_folder *folder, uint32_t slot, const uint8_t *bytes, size_t size,
                       struct scanrig_error *error)
{
    uint64_t address = fat_folder_locate(folder, slot).address;
    return fat_cache_write(&folder->volume->cache, address, size, bytes, error);
}

/* The new clusters are empty and chained before the folder leads to them. */
static bool grow(struct fat_folder *folder, const struct fat_chain *growth,
                 struct scanrig_error *error)
{
    struct fat_volume *volume = folder->volume;
    uint32_t last = fat_chain_last(&folder->chain);
    for (size_t i = 0; i < growth->run_count; i++) {
        const struct fat_run *run = &growth->runs[i];
        uint64_t size = (uint64_t)run->count * volume->cluster_size;
        if (!fat_cache_zero(&volume->cache, fat_cluster_address(volume, run->first), size, error) ||
            !fat_chain_append(&folder->chain, run->first, run->count, error))
            return false;
        folder->slot_count += size / FAT_SLOT_SIZE;
    }
    return !growth->clusters || (fat_chain_record(volume, growth, error) &&
                                 fat_table_join(volume, last, fat_chain_first(growth), error));
}

/* Anything may lie behind the end mark, and must not come to light as the mark moves. */
static bool clear_ahead(struct fat_folder *folder, const struct fat_slots_plan *plan,
                        struct scanrig_error *error)
{
    const uint8_t mark = FAT_SLOT_END;
    uint32_t end = MIN(plan->first_slot + plan->slot_count + 1, folder->slot_count);
    for (uint32_t slot = plan->end_slot; slot < end; slot++)
        if (!write_slot(folder, slot, &mark, 1, error))
            return false;
    return true;
}

bool fat_slots_add(struct fat_folder *folder, const struct fat_slots_plan *plan,
                   const struct fat_content *content, struct scanrig_error *error)
{
    uint8_t slots[FAT_MAX_RECORD_SLOTS * FAT_SLOT_SIZE];
    fat_record_pack_long(&plan->long_name, &plan->short_name, slots);
    fat_record_pack_short(&plan->short_name, content,
                          slots + (plan->slot_count - 1) * FAT_SLOT_SIZE);
    if (!grow(folder, &plan->growth, error) || !clear_ahead(folder, plan, error))
        return false;
    for (uint32_t i = 0; i < plan->slot_count; i++) {
        uint32_t slot = plan->first_slot + i;
        if (((i == 0 || slot % BLOCK_SLOTS == 0) && !barrier(folder, error)) ||
            !write_slot(folder, slot, slots + i * FAT_SLOT_SIZE, FAT_SLOT_SIZE, error))
            return false;
    }
    return barrier(folder, error);
}

bool fat_slots_repoint(struct fat_folder *folder, const struct fat_record *record,
                       const struct fat_content *content, struct scanrig_error *error)
{
    struct fat_cache *cache = &folder->volume->cache;
    uint64_t address = record->entry.place.address;
    uint8_t slot[FAT_SLOT_SIZE];
    if (!barrier(folder, error) || !fat_cache_read(cache, address, sizeof slot, 0, slot, error))
        return false;
    fat_record_repack(content, slot);
    return fat_cache_write(cache, address, sizeof slot, slot, error) && barrier(folder, error);
}

bool fat_slots_delete(struct fat_folder *folder, const struct fat_record *record,
                      struct scanrig_error *error)
{
    const uint8_t mark = FAT_SLOT_DELETED;
    for (uint32_t i = record->slot_count; i-- > 0;) {
        uint32_t slot = record->first_slot + i;
        if (!write_slot(folder, slot, &mark, 1, error) ||
            ((i == 0 || slot % BLOCK_SLOTS == 0) && !barrier(folder, error)))
            return false;
    }
    return true;
}
