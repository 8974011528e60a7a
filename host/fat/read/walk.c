/* Listing a folder, or a whole tree. Memory grows with the depth, not with the number of files. */
#include <stdlib.h>
#include <string.h>

#include "host/fat/read/path.h"

/* One of the folders that the walk is inside. */
struct level {
    struct level *outer;
    struct fat_folder folder;
    size_t path_length;
};

struct walk {
    struct fat_volume *volume;
    struct level *level;
    struct fat_path path;
    uint8_t *seen; /* a bit for each cluster of a folder, if the walk is recursive */
    bool damaged;
    struct scanrig_error damage; /* the first */
};

static void leave(struct walk *walk)
{
    struct level *level = walk->level;
    walk->level = level->outer;
    fat_folder_close(&level->folder);
    free(level);
}

/* No cluster is listed twice, which ends cycles and bounds the work by the size of the volume. */
static bool mark_seen(struct walk *walk, const struct fat_chain *chain, struct scanrig_error *error)
{
    for (size_t i = 0; walk->seen && i < chain->run_count; i++) {
        const struct fat_run *run = &chain->runs[i];
        for (uint32_t cluster = run->first; cluster < run->first + run->count; cluster++) {
            if (isset(walk->seen, cluster))
                return fat_damaged(walk->volume, error, "a folder loops back to another one");
            setbit(walk->seen, cluster);
        }
    }
    return true;
}

/* Leaves a folder that failed. True if the cause was damage, which the walk outlives. */
static bool give_up_folder(struct walk *walk, struct scanrig_error *error)
{
    fat_path_cut(&walk->path, walk->level->path_length);
    fat_path_blame(error, walk->path.text);
    leave(walk);
    if (!walk->volume->met_damage)
        return false;
    if (!walk->damaged)
        walk->damage = *error;
    return walk->damaged = true;
}

static bool enter(struct walk *walk, const struct fat_entry *entry, struct scanrig_error *error)
{
    struct level *level = malloc(sizeof *level);
    if (!level)
        return error_no_memory(error);
    level->outer = walk->level;
    level->path_length = walk->path.length;
    walk->level = level;
    walk->volume->met_damage = false;
    return (fat_folder_open(&level->folder, walk->volume, entry, error) &&
            mark_seen(walk, &level->folder.chain, error)) ||
           give_up_folder(walk, error);
}

static bool step(struct walk *walk, fat_visitor *visit, void *context, struct scanrig_error *error)
{
    struct fat_folder *folder = &walk->level->folder;
    const struct fat_entry *entry = &folder->record.entry;
    walk->volume->met_damage = false;
    if (!fat_folder_next_of(folder, FAT_RECORD_ENTRY, error))
        return give_up_folder(walk, error);
    if (folder->record.kind == FAT_RECORD_NONE) {
        leave(walk);
        return true;
    }
    fat_path_cut(&walk->path, walk->level->path_length);
    if (!fat_path_append(&walk->path, entry->name, strlen(entry->name), error)) {
        walk->volume->met_damage = true; /* not quite, but the rest can still be listed */
        return give_up_folder(walk, error);
    }
    return visit(context, walk->path.text, entry, error) &&
           (!walk->seen || !entry->folder || enter(walk, entry, error));
}

bool fat_walk(struct fat_volume *volume, const char *path, bool recursive, fat_visitor *visit,
              void *context, struct scanrig_error *error)
{
    struct walk walk = {.volume = volume};
    struct fat_path parsed;
    struct fat_entry start;
    if (!fat_path_parse(path, &parsed, error) ||
        !fat_path_resolve(volume, &parsed, &start, &walk.path, error))
        return fat_path_blame(error, path);
    if (!start.folder)
        return visit(context, walk.path.text, &start, error);
    walk.seen = recursive ? calloc(volume->cluster_count / 8 + 2, 1) : NULL;
    if (recursive && !walk.seen)
        return error_no_memory(error);

    bool going = enter(&walk, &start, error);
    while (going && walk.level)
        going = step(&walk, visit, context, error);
    while (walk.level)
        leave(&walk);
    free(walk.seen);
    volume->met_damage = going && walk.damaged;
    if (volume->met_damage)
        *error = walk.damage;
    return going && !walk.damaged;
}
