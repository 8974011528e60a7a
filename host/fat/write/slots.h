/* Adding a record to a FAT folder and deleting one, so that a power cut shows all of it or none. */
#ifndef HOST_FAT_WRITE_SLOTS_H
#define HOST_FAT_WRITE_SLOTS_H

#include "host/fat/folder/folder.h"

/* Starts as zeros. `growth` needs destroying even after a failure. */
struct fat_slots_plan {
    struct fat_name long_name; /* of length 0 if the short name is enough */
    struct fat_short_name short_name;
    uint32_t first_slot, slot_count;
    uint32_t end_slot;       /* where the folder's records end now */
    struct fat_chain growth; /* free clusters to add to the folder */
};

/* Finds a place and an alias for a name that the folder does not have. Writes nothing. */
bool fat_slots_plan(struct fat_folder *folder, const char *name, struct fat_slots_plan *plan,
                    struct scanrig_error *error);

/* Earlier changes are on the medium before the record is, and the record before these return. */
bool fat_slots_add(struct fat_folder *folder, const struct fat_slots_plan *plan,
                   const struct fat_content *content, struct scanrig_error *error);
bool fat_slots_repoint(struct fat_folder *folder, const struct fat_record *record,
                       const struct fat_content *content, struct scanrig_error *error);
bool fat_slots_delete(struct fat_folder *folder, const struct fat_record *record,
                      struct scanrig_error *error);

#endif
