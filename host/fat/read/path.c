/* From a path to its entry. */
#include "host/fat/read/path.h"

#include <string.h>

bool fat_path_append(struct fat_path *path, const char *name, size_t length,
                     struct scanrig_error *error)
{
    if (path->length + 1 + length >= sizeof path->text)
        return error_set(error, "the path is over the limit of %d bytes", FAT_PATH_SIZE - 1);
    path->text[path->length] = '/';
    memcpy(path->text + path->length + 1, name, length);
    fat_path_cut(path, path->length + 1 + length);
    return true;
}

void fat_path_cut(struct fat_path *path, size_t length)
{
    path->length = length;
    path->text[length] = '\0';
}

const char *fat_path_pop(struct fat_path *path)
{
    const char *slash = strrchr(path->text, '/');
    if (!slash)
        return "";
    fat_path_cut(path, slash - path->text);
    return slash + 1;
}

bool fat_path_parse(const char *text, struct fat_path *path, struct scanrig_error *error)
{
    fat_path_cut(path, 0);
    for (size_t length; *text; text += length + (text[length] != '\0')) {
        length = strcspn(text, "/\\");
        if (length > 2 || strspn(text, ".") < length) {
            if (!fat_path_append(path, text, length, error))
                return false;
        } else if (length == 2) {
            fat_path_pop(path);
        }
    }
    return true;
}

/* Moves `entry` from a folder to the thing of that name in it. */
static bool descend(struct fat_volume *volume, const char *name, struct fat_entry *entry,
                    struct scanrig_error *error)
{
    struct fat_folder folder;
    struct fat_record found;
    bool read = fat_folder_open(&folder, volume, entry, error) &&
                fat_folder_find(&folder, name, &found, error);
    fat_folder_close(&folder);
    if (!read)
        return false;
    if (found.kind == FAT_RECORD_NONE)
        return fat_path_not_found(error);
    *entry = found.entry;
    return true;
}

bool fat_path_resolve(struct fat_volume *volume, const struct fat_path *path,
                      struct fat_entry *entry, struct fat_path *spelled,
                      struct scanrig_error *error)
{
    struct fat_path names = *path;
    *entry = fat_volume_root(volume);
    if (spelled)
        fat_path_cut(spelled, 0);
    for (char *rest = names.length ? names.text + 1 : NULL; rest;) {
        const char *name = strsep(&rest, "/");
        if (!descend(volume, name, entry, error) ||
            (spelled && !fat_path_append(spelled, entry->name, strlen(entry->name), error)))
            return false;
    }
    return true;
}

bool fat_find(struct fat_volume *volume, const char *path, struct fat_entry *entry,
              struct scanrig_error *error)
{
    struct fat_path parsed;
    return (fat_path_parse(path, &parsed, error) &&
            fat_path_resolve(volume, &parsed, entry, NULL, error)) ||
           fat_path_blame(error, path);
}
