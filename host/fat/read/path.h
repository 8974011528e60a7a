/* From a path to its entry. */
#ifndef HOST_FAT_READ_PATH_H
#define HOST_FAT_READ_PATH_H

#include "host/fat/folder/folder.h"

/* In the form "/a/b", with no "." or ".." left. The root is "". */
struct fat_path {
    char text[FAT_PATH_SIZE];
    size_t length;
};

bool fat_path_parse(const char *text, struct fat_path *path, struct scanrig_error *error);
bool fat_path_append(struct fat_path *path, const char *name, size_t length,
                     struct scanrig_error *error);
void fat_path_cut(struct fat_path *path, size_t length);
/* Takes the last name off, and returns it. That is good until the next append. */
const char *fat_path_pop(struct fat_path *path);

/* Also gives the path as the card spells it, unless `spelled` is null. */
bool fat_path_resolve(struct fat_volume *volume, const struct fat_path *path,
                      struct fat_entry *entry, struct fat_path *spelled,
                      struct scanrig_error *error);

#define fat_path_not_found(error)                                                                  \
    error_set_cause(error, SCANRIG_NOT_FOUND, "no such file or folder on the card")

/* Puts the path before the message of an error, and is false. */
#define fat_path_blame(error, path) error_prefix(error, "%s", *(path) ? (path) : "/")

#endif
