/* Reading a folder, record by record, in any of the formats. */
#ifndef HOST_FAT_FOLDER_FOLDER_H
#define HOST_FAT_FOLDER_FOLDER_H

#include "host/fat/cluster/chain.h"
#include "host/fat/folder/record.h"

struct fat_folder {
    struct fat_volume *volume;
    struct fat_chain chain; /* empty for the root of FAT12 and FAT16 */
    uint32_t slot_count;

    uint32_t slot; /* the next to read; at the end, the first that was never used */
    struct fat_parser parser;
    struct fat_record record;
    bool has_broken_record;
};

/* A folder needs closing even after a failure. */
bool fat_folder_open(struct fat_folder *folder, struct fat_volume *volume,
                     const struct fat_entry *entry, struct scanrig_error *error);
void fat_folder_close(struct fat_folder *folder);
void fat_folder_rewind(struct fat_folder *folder);

/* Reads `folder->record`, whose kind is FAT_RECORD_NONE at the end. Broken records are passed
 * over, so that the others can be read, and fail the last call. */
bool fat_folder_next(struct fat_folder *folder, struct scanrig_error *error);
/* The same, for one kind of record. */
bool fat_folder_next_of(struct fat_folder *folder, enum fat_record_kind kind,
                        struct scanrig_error *error);

/* These give the kind FAT_RECORD_NONE if there is no such record. */
bool fat_folder_find(struct fat_folder *folder, const char *name, struct fat_record *found,
                     struct scanrig_error *error);
bool fat_folder_find_in_root(struct fat_volume *volume, enum fat_record_kind kind,
                             struct fat_record *found, struct scanrig_error *error);

struct fat_extent fat_folder_locate(struct fat_folder *folder, uint32_t slot);

#endif
