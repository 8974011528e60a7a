/* Where pictures are kept: on this computer, or on the rig's card. */
#include "host/viewer/shelf.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "host/fat/folder/name.h"
#include "host/picture/save.h"

static bool mount(struct shelf *shelf, struct scanrig_error *error)
{
    if (shelf->volume)
        return true;
    if (!shelf->device && !fat_slot_open(&shelf->slot, shelf->rig, error))
        return false;
    shelf->volume = fat_open(shelf->device ? shelf->device : &shelf->slot.device, error);
    if (shelf->volume)
        fat_watch(shelf->volume, shelf->progress);
    return shelf->volume;
}

void shelf_destroy(struct shelf *shelf)
{
    fat_close(shelf->volume);
    shelf->volume = NULL;
}

bool shelf_is_to_blame(const struct shelf *shelf, const struct scanrig_error *error)
{
    return error->cause == SCANRIG_INTERRUPTED || error->cause == SCANRIG_LINK_LOST ||
           shelf->slot.card.lost;
}

static bool find(struct shelf *shelf, const char *name, struct fat_entry *entry,
                 struct scanrig_error *error)
{
    return mount(shelf, error) && fat_find(shelf->volume, fat_slot_path(name), entry, error);
}

static bool fetch(struct shelf *shelf, const char *name, const struct picture_load_options *options,
                  struct file_content *file, struct scanrig_error *error)
{
    struct fat_entry entry;
    struct file_content head = {.data = (uint8_t[BLOCK_SIZE]){0}};
    if (!find(shelf, name, &entry, error))
        return false;
    if (entry.folder)
        return error_set(error, "%s: is a folder, not a picture", name);
    if (!fat_peek(shelf->volume, &entry, &head, error))
        return error_prefix(error, "%s", name);
    return picture_check_head(&head, name, options, error) &&
           (fat_load(shelf->volume, &entry, PICTURE_MAX_FILE_SIZE, file, error) ||
            error_prefix(error, "%s", name));
}

bool shelf_load(struct shelf *shelf, const char *name, const struct picture_load_options *options,
                struct animation *animation, struct scanrig_error *error)
{
    if (!fat_slot_is_named(name))
        return animation_load(name, options, animation, error);
    struct file_content file;
    *animation = (struct animation){0};
    return fetch(shelf, name, options, &file, error) &&
           animation_decode(&file, name, options, animation, error);
}

static time_t local_time_of(const struct fat_time *time)
{
    return mktime(&(struct tm){time->second, time->minute, time->hour, time->day, time->month - 1,
                               time->year - 1900, .tm_isdst = -1});
}

struct listing {
    shelf_visitor *visit;
    void *context;
};

static bool visit_entry(void *context, const char *path, const struct fat_entry *entry,
                        struct scanrig_error *error)
{
    (void)path;
    const struct listing *listing = context;
    struct shelf_file file = {entry->name, entry->hidden || entry->system, entry->size,
                              local_time_of(&entry->modified)};
    return entry->folder || listing->visit(listing->context, &file, error);
}

/* A pipe or a device would hang its reader. A dead link is listed, so that it gets named. */
static bool is_file(DIR *folder, const char *name, struct shelf_file *file)
{
    struct stat status = {0};
    bool is_dead = fstatat(dirfd(folder), name, &status, 0) != 0;
    *file = (struct shelf_file){name, false, status.st_size, status.st_mtime};
    return is_dead || S_ISREG(status.st_mode);
}

static bool list_here(const char *path, shelf_visitor *visit, void *context,
                      struct scanrig_error *error)
{
    DIR *folder = opendir(path);
    if (!folder)
        return error_from_errno(error, path);
    bool going = true;
    struct shelf_file file;
    for (const struct dirent *entry; going && (errno = 0, entry = readdir(folder));)
        going = !is_file(folder, entry->d_name, &file) || visit(context, &file, error);
    going = going && (!errno || error_from_errno(error, path));
    closedir(folder);
    return going;
}

bool shelf_list(struct shelf *shelf, const char *folder, shelf_visitor *visit, void *context,
                struct scanrig_error *error)
{
    if (!fat_slot_is_named(folder))
        return list_here(folder, visit, context, error);
    struct fat_entry entry;
    struct listing listing = {visit, context};
    return find(shelf, folder, &entry, error) &&
           (entry.folder || error_set(error, "%s: is a file, not a folder", folder)) &&
           fat_walk(shelf->volume, fat_slot_path(folder), false, visit_entry, &listing, error);
}

bool shelf_check_name(const char *name, struct scanrig_error *error)
{
    enum picture_format format;
    if (!picture_format_of_name(name, &format, error))
        return false;
    if (!fat_slot_is_named(name))
        return true;
    if (format == PICTURE_PLANES)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "%s: the planes .r, .g and .b cannot be saved on the card", name);
    const char *last = fat_slot_path(name);
    while (strpbrk(last, "/\\"))
        last = strpbrk(last, "/\\") + 1;
    struct fat_name encoded;
    return fat_name_encode(last, &encoded, error) || error_prefix(error, "%s", name);
}

bool shelf_save(struct shelf *shelf, const struct picture *picture, const char *name,
                struct scanrig_error *error)
{
    if (!fat_slot_is_named(name))
        return picture_save(picture, name, error);
    enum picture_format format;
    struct file_content file = {0};
    bool saved = picture_format_of_name(name, &format, error) &&
                 picture_encode(picture, format, &file, error) && mount(shelf, error) &&
                 fat_save(shelf->volume, fat_slot_path(name), file.data, file.size, error);
    free(file.data);
    return saved;
}

static bool write_here(const char *name, time_t modified, shelf_writer *write, void *context,
                       struct scanrig_error *error)
{
    struct file_output output;
    if (!file_output_open(&output, name, error))
        return false;
    if (!write(context, output.stream, error)) {
        file_output_discard(&output);
        return false;
    }
    if (fflush(output.stream) == 0)
        futimens(fileno(output.stream),
                 (struct timespec[]){{.tv_sec = modified}, {.tv_sec = modified}});
    return file_output_commit(&output, error);
}

static bool read_draft(void *draft, uint8_t *data, size_t size, struct scanrig_error *error)
{
    return fread(data, 1, size, draft) == size || error_from_errno(error, "a temporary file");
}

/* The card must be told the size first, so the file is drafted here. */
bool shelf_write(struct shelf *shelf, const char *name, time_t modified, shelf_writer *write,
                 void *context, struct scanrig_error *error)
{
    if (!fat_slot_is_named(name))
        return write_here(name, modified, write, context, error);
    if (!mount(shelf, error) || !fat_check_writable(shelf->volume, error))
        return false;
    FILE *draft = tmpfile();
    if (!draft)
        return error_from_errno(error, "a temporary file");
    bool written = write(context, draft, error) &&
                   (fseek(draft, 0, SEEK_END) == 0 || error_from_errno(error, "a temporary file"));
    struct fat_source source = {ftello(draft), modified, read_draft, draft};
    rewind(draft);
    written = written && fat_write(shelf->volume, fat_slot_path(name), &source, error);
    fclose(draft);
    return written;
}
