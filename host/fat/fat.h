/* Files on a card: FAT12, FAT16 and FAT32 to read and write, and exFAT to read.
 *
 * Paths are UTF-8, start at the root, and are divided by / or \. Names are found without regard to
 * case or to how accents are encoded. A volume serves one thread at a time. */
#ifndef HOST_FAT_FAT_H
#define HOST_FAT_FAT_H

#include <time.h>

#include "host/base/file.h"
#include "host/fat/block_device.h"

#define FAT_MAX_FILE_SIZE UINT32_MAX /* when writing */

enum {
    FAT_MAX_NAME = 255,                   /* in UTF-16 units */
    FAT_NAME_SIZE = 3 * FAT_MAX_NAME + 1, /* room for any name in UTF-8 */
    FAT_PATH_SIZE = 4096,
};

/* ---- Volumes (volume/) */

struct fat_volume;

/* Opens the first FAT or exFAT volume of `device`, which must outlive it. Null on failure. */
struct fat_volume *fat_open(const struct block_device *device, struct scanrig_error *error);
/* Writes nothing: each change is on the card by the time that its function returns. */
void fat_close(struct fat_volume *volume);

/* Hears of the bytes moved so far; both numbers are 0 during a search. False stops the work with
 * SCANRIG_INTERRUPTED, and leaves the files as they were. */
struct fat_progress {
    bool (*report)(void *context, uint64_t done, uint64_t total);
    void *context;
};

void fat_watch(struct fat_volume *volume, struct fat_progress progress);

struct fat_info {
    const char *format; /* "FAT12", "FAT16", "FAT32" or "exFAT" */
    const char *scheme; /* "MBR", "GPT" or "none" */
    int partition;      /* as Linux numbers them; 0 if there is no table */
    char label[FAT_NAME_SIZE];
    uint32_t serial;
    uint64_t offset, cluster_size, size, free; /* in bytes; `size` is the room for files */
    bool free_is_estimate;                     /* the volume's own note, since counting is slow */
};

bool fat_describe(struct fat_volume *volume, struct fat_info *info, struct scanrig_error *error);

/* ---- Finding and listing (read/) */

/* As the clock of the writer showed it. A damaged entry may hold any numbers. */
struct fat_time {
    int year, month, day, hour, minute, second;
};

struct fat_entry {
    char name[FAT_NAME_SIZE]; /* never holds a slash, and is never "." or ".." */
    uint64_t size;            /* 0 for a folder */
    struct fat_time modified;
    bool folder, hidden, system, read_only;

    /* The library's own. It holds until the file is replaced or removed. */
    struct fat_place {
        uint32_t cluster;
        uint64_t size, valid_size; /* exFAT reads as zeros past the valid size */
        bool contiguous;           /* exFAT keeps no chain for such a file */
        uint64_t address;          /* of the entry on the device; 0 for the root */
    } place;
};

/* The cause is SCANRIG_NOT_FOUND if there is no such file or folder. */
bool fat_find(struct fat_volume *volume, const char *path, struct fat_entry *entry,
              struct scanrig_error *error);

/* `path` is the entry's full path. It may read from the volume. False ends the walk. */
typedef bool fat_visitor(void *context, const char *path, const struct fat_entry *entry,
                         struct scanrig_error *error);

/* Visits what is in a folder, in the card's order, or else the one file that `path` names. It goes
 * on past a damaged folder, and fails for it at the end. */
bool fat_walk(struct fat_volume *volume, const char *path, bool recursive, fat_visitor *visit,
              void *context, struct scanrig_error *error);

/* ---- Reading (read/). Errors do not name the file, as an entry does not know its path. */

typedef bool fat_sink(void *context, const uint8_t *data, size_t size, struct scanrig_error *error);

/* Checks the whole cluster chain, and then hands the file to `sink` piece by piece. */
bool fat_read(struct fat_volume *volume, const struct fat_entry *file, fat_sink *sink,
              void *context, struct scanrig_error *error);

/* The start of a file, for the cost of one block: up to BLOCK_SIZE bytes, into `head->data`. */
bool fat_peek(struct fat_volume *volume, const struct fat_entry *file, struct file_content *head,
              struct scanrig_error *error);

/* Refuses more than `limit` bytes. The caller frees `content->data`. */
bool fat_load(struct fat_volume *volume, const struct fat_entry *file, size_t limit,
              struct file_content *content, struct scanrig_error *error);

/* ---- Writing (write/). A power cut leaves the change either made or not made. */

/* Every change starts with this check. A caller may make it before preparing a costly file. */
bool fat_check_writable(struct fat_volume *volume, struct scanrig_error *error);

struct fat_source {
    uint64_t size;
    time_t modified;
    /* Gives exactly the next `size` bytes. */
    bool (*read)(void *context, uint8_t *data, size_t size, struct scanrig_error *error);
    void *context;
};

/* These create a file or replace one. To replace takes room for both the old and the new. */
bool fat_write(struct fat_volume *volume, const char *path, const struct fat_source *source,
               struct scanrig_error *error);
bool fat_save(struct fat_volume *volume, const char *path, const void *data, size_t size,
              struct scanrig_error *error);

bool fat_make_folder(struct fat_volume *volume, const char *path, struct scanrig_error *error);
/* Removes a file or an empty folder. */
bool fat_remove(struct fat_volume *volume, const char *path, struct scanrig_error *error);

#endif
