/* The files on the rig's card. It is started afresh for each request, since it may be another. */
#include <string.h>

#include "host/base/bytes.h"
#include "host/describe/describe.h"
#include "host/picture/scale.h"
#include "host/server/feed/squeeze.h"
#include "host/server/routes/routes.h"

enum { MOST_ENTRIES = 65536, THUMBNAIL_SIDE = 160 };

typedef bool card_job(struct request *request, struct fat_volume *volume, const char *path,
                      struct scanrig_error *error);

static bool on_card(struct request *request, card_job *job, struct scanrig_error *error)
{
    char name[REQUEST_PATH_SIZE];
    struct fat_slot slot;
    if (!request_card_path(request, name, error) || !fat_slot_open(&slot, request->rig, error))
        return false;
    struct fat_volume *volume = fat_open(&slot.device, error);
    bool done = volume && job(request, volume, fat_slot_path(name), error);
    fat_close(volume);
    return done;
}

static bool add_entry(void *entries, const char *path, const struct fat_entry *entry,
                      struct scanrig_error *error)
{
    if (json_array_size(entries) == MOST_ENTRIES)
        return error_set(error, "the folder has more than %d entries", MOST_ENTRIES);
    return json_array_append_new(entries, describe_entry(path, entry)) == 0 ||
           error_no_memory(error);
}

static bool list(struct request *request, struct fat_volume *volume, const char *path,
                 struct scanrig_error *error)
{
    struct fat_entry entry;
    json_t *entries = json_array();
    bool listed =
        fat_find(volume, path, &entry, error) &&
        fat_walk(volume, path, false, add_entry, entries, error) &&
        reply_json(request, json_pack("{sb sO}", "folder", entry.folder, "entries", entries));
    json_decref(entries);
    return listed;
}

static bool load(struct fat_volume *volume, const char *path, bool must_be_picture,
                 struct file_content *file, struct scanrig_error *error)
{
    struct fat_entry entry;
    struct file_content head = {.data = (uint8_t[BLOCK_SIZE]){0}};
    if (!fat_find(volume, path, &entry, error))
        return false;
    if (entry.folder)
        return error_set(error, "%s: is a folder", path);
    if (must_be_picture &&
        (!fat_peek(volume, &entry, &head, error) || !picture_check_head(&head, path, NULL, error)))
        return false;
    return fat_load(volume, &entry, REQUEST_MOST_FILE, file, error) ||
           error_prefix(error, "%s", path);
}

/* Never under its own type: a page from the card must not run as the console. */
static bool get(struct request *request, struct fat_volume *volume, const char *path,
                struct scanrig_error *error)
{
    struct file_content file;
    if (!load(volume, path, false, &file, error))
        return false;
    reply_bytes(request, MHD_HTTP_OK, "application/octet-stream", file.data, file.size);
    reply_header(request, "Content-Disposition", "attachment");
    free(file.data);
    return true;
}

static bool shrink(const struct picture *picture, struct file_content *jpeg,
                   struct scanrig_error *error)
{
    struct picture small = {0}, opaque = {0};
    int side = MAX(MAX(picture->width, picture->height), THUMBNAIL_SIDE);
    bool made = picture_scale(picture, NULL, MAX(picture->width * THUMBNAIL_SIDE / side, 1),
                              MAX(picture->height * THUMBNAIL_SIDE / side, 1), &small, error) &&
                picture_convert(&small, MIN(small.channels, PICTURE_RGB), &opaque, error) &&
                squeeze(&opaque, jpeg, error);
    picture_destroy(&small);
    picture_destroy(&opaque);
    return made;
}

static bool thumbnail(struct request *request, struct fat_volume *volume, const char *path,
                      struct scanrig_error *error)
{
    struct picture_load_options options = {.needed_width = THUMBNAIL_SIDE,
                                           .needed_height = THUMBNAIL_SIDE};
    struct file_content file = {0}, jpeg = {0};
    struct picture picture = {0};
    bool made = load(volume, path, true, &file, error) &&
                picture_decode(&file, path, &options, &picture, error) &&
                shrink(&picture, &jpeg, error);
    if (made) {
        reply_bytes(request, MHD_HTTP_OK, "image/jpeg", jpeg.data, jpeg.size);
        reply_header(request, "Cache-Control", "private, max-age=86400");
    }
    picture_destroy(&picture);
    free(file.data);
    free(jpeg.data);
    return made;
}

static bool reply_path(struct request *request, const char *path)
{
    return reply_json(request, json_pack("{so}", "path", describe_text(path)));
}

static bool put(struct request *request, struct fat_volume *volume, const char *path,
                struct scanrig_error *error)
{
    if (strchr("/\\", path[strlen(path) - 1]))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "%s: names a folder, not a file", path);
    return fat_save(volume, path, request->body.data, request->body.size, error) &&
           reply_path(request, path);
}

static bool make_folder(struct request *request, struct fat_volume *volume, const char *path,
                        struct scanrig_error *error)
{
    return fat_make_folder(volume, path, error) && reply_path(request, path);
}

static bool remove_entry(struct request *request, struct fat_volume *volume, const char *path,
                         struct scanrig_error *error)
{
    return fat_remove(volume, path, error) && reply_path(request, path);
}

bool route_card_list(struct request *request, struct scanrig_error *error)
{
    if (scanrig_has(request->rig, "card"))
        station_note(&request->server->station,
                     json_pack("{so}", "card", describe_card(request->rig)));
    return on_card(request, list, error);
}

#define CARD_ROUTE(name, job)                                                                      \
    bool name(struct request *request, struct scanrig_error *error)                                \
    {                                                                                              \
        return on_card(request, job, error);                                                       \
    }

CARD_ROUTE(route_card_get, get)
CARD_ROUTE(route_card_thumbnail, thumbnail)
CARD_ROUTE(route_card_put, put)
CARD_ROUTE(route_card_mkdir, make_folder)
CARD_ROUTE(route_card_remove, remove_entry)
