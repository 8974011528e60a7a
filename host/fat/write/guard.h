/* Checks before a write, so that a damaged volume is refused instead of made worse. */
#ifndef HOST_FAT_WRITE_GUARD_H
#define HOST_FAT_WRITE_GUARD_H

#include "host/fat/folder/folder.h"

/* Opens a folder, and checks that its clusters really hold that folder. */
bool fat_guard_open_folder(struct fat_folder *folder, struct fat_volume *volume,
                           const struct fat_entry *entry, struct scanrig_error *error);

/* Loads the chain of an entry in the folder at `parent`, and checks that it may be freed. */
bool fat_guard_release(struct fat_volume *volume, const char *parent, const struct fat_entry *entry,
                       struct fat_chain *chain, struct scanrig_error *error);

#endif
