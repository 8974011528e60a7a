/* Reading a folder, record by record, in any of the formats. */
#include "host/fat/folder/folder.h"

#include <strings.h>

#include "host/fat/folder/exfat.h"

enum { MAX_FOLDER_SIZE = 256 << 20 }; /* exFAT's limit */

bool fat_folder_open(struct fat_folder *folder, struct fat_volume *volume,
                     const struct fat_entry *entry, struct scanrig_error *error)
{
    const struct fat_place *place = &entry->place;
    *folder = (struct fat_folder){.volume = volume};
    if (!entry->folder)
        return error_set_cause(error, SCANRIG_NOT_FOUND, "%s is a file, not a folder", entry->name);
    if (!place->cluster && place->address && volume->format != EXFAT)
        return fat_damaged(volume, error, "a folder loops back to the root");
    if (!fat_chain_load(volume, place, &folder->chain, error))
        return false;
    uint64_t size = place->size ? place->size : folder->chain.clusters * volume->cluster_size;
    if (size > MAX_FOLDER_SIZE)
        return fat_damaged(volume, error, "a folder is larger than any can be");
    folder->slot_count = (place->cluster ? size : volume->root_size) / FAT_SLOT_SIZE;
    return true;
}

void fat_folder_close(struct fat_folder *folder)
{
    fat_chain_destroy(&folder->chain);
}

void fat_folder_rewind(struct fat_folder *folder)
{
    folder->slot = 0;
    folder->parser = (struct fat_parser){0};
}

struct fat_extent fat_folder_locate(struct fat_folder *folder, uint32_t slot)
{
    const struct fat_volume *volume = folder->volume;
    uint64_t offset = (uint64_t)slot * FAT_SLOT_SIZE;
    if (folder->chain.clusters)
        return fat_chain_locate(volume, &folder->chain, offset);
    return (struct fat_extent){volume->root_address + offset, volume->root_size - offset};
}

/* Most folders fill a small part of their cluster, so reads start short and then double. */
static bool read_slot(struct fat_folder *folder, uint8_t *slot, uint64_t *address,
                      struct scanrig_error *error)
{
    struct fat_extent extent = fat_folder_locate(folder, folder->slot);
    uint64_t ahead = MIN(extent.size - FAT_SLOT_SIZE, BLOCK_SIZE + folder->slot * FAT_SLOT_SIZE);
    *address = extent.address;
    return (extent.address % BLOCK_SIZE || fat_volume_poll(folder->volume, 0, 0, error)) &&
           fat_cache_read(&folder->volume->cache, extent.address, FAT_SLOT_SIZE, ahead, slot,
                          error);
}

bool fat_folder_next(struct fat_folder *folder, struct scanrig_error *error)
{
    struct fat_volume *volume = folder->volume;
    struct fat_record *record = &folder->record;
    bool exfat = volume->format == EXFAT;
    for (record->kind = FAT_RECORD_NONE; folder->slot < folder->slot_count;) {
        uint8_t slot[FAT_SLOT_SIZE];
        uint64_t address;
        if (!read_slot(folder, slot, &address, error))
            return false;
        if (slot[0] == FAT_SLOT_END)
            break;
        folder->slot++;
        (exfat ? exfat_record_parse : fat_record_parse)(volume, &folder->parser, slot, record);
        if (record->kind == FAT_RECORD_BROKEN) {
            folder->has_broken_record = true;
            record->kind = FAT_RECORD_NONE;
        } else if (record->kind != FAT_RECORD_NONE) {
            record->first_slot = folder->slot - record->slot_count;
            record->entry.place.address = address;
            return true;
        }
    }
    if (folder->has_broken_record || (exfat && folder->parser.slots_left))
        return fat_damaged(volume, error, "a folder entry is incomplete or has a wrong checksum");
    return true;
}

bool fat_folder_next_of(struct fat_folder *folder, enum fat_record_kind kind,
                        struct scanrig_error *error)
{
    do {
        if (!fat_folder_next(folder, error))
            return false;
    } while (folder->record.kind != kind && folder->record.kind != FAT_RECORD_NONE);
    return true;
}

bool fat_folder_find_in_root(struct fat_volume *volume, enum fat_record_kind kind,
                             struct fat_record *found, struct scanrig_error *error)
{
    struct fat_entry root = fat_volume_root(volume);
    struct fat_folder folder;
    bool read =
        fat_folder_open(&folder, volume, &root, error) && fat_folder_next_of(&folder, kind, error);
    *found = folder.record;
    fat_folder_close(&folder);
    return read;
}

static bool answers_to(const struct fat_folder *folder, const struct fat_name_key *key)
{
    const struct fat_record *record = &folder->record;
    if (fat_name_matches(record->entry.name, folder->volume->upcase, key))
        return true;
    if (folder->volume->format == EXFAT || record->slot_count == 1)
        return false;
    char alias[FAT_NAME_SIZE];
    fat_short_name_decode(&record->short_name, alias);
    return fat_name_matches(alias, NULL, key);
}

/* Linux can leave both "é" and "e" with an accent in one folder, so the very spelling wins. */
bool fat_folder_find(struct fat_folder *folder, const char *name, struct fat_record *found,
                     struct scanrig_error *error)
{
    struct fat_name_key key;
    fat_name_fold(name, folder->volume->upcase, &key);
    fat_folder_rewind(folder);
    found->kind = FAT_RECORD_NONE;
    while (fat_folder_next_of(folder, FAT_RECORD_ENTRY, error)) {
        if (folder->record.kind == FAT_RECORD_NONE)
            return true;
        bool exact = strcasecmp(folder->record.entry.name, name) == 0;
        if (exact || (found->kind == FAT_RECORD_NONE && answers_to(folder, &key)))
            *found = folder->record;
        if (exact)
            return true;
    }
    return false;
}
