/* Making a folder's reel, and finding it again. */
#include "host/standalone/reel.h"

#include <stdlib.h>
#include <string.h>

#include "host/libscanrig/display/display.h"
#include "host/libscanrig/link/checksum.h"
#include "host/viewer/album.h"

static const char magic[16] = "scanrig reel\n";

/* The head's fields, after the magic. Each has 32 bits. */
enum { VERSION, LAYOUT, WIDTH, HEIGHT, COUNT, LISTING, LOOK, INDEX_SUM, INDEX = 12 };

#define FIELD(head, field) ((head) + sizeof magic + 4 * (size_t)(field))

size_t reel_palette_size(const struct reel *reel)
{
    return reel->shape.layout == SCANRIG_INDEXED ? REEL_PALETTE_BYTES : 0;
}

uint64_t reel_offset(const struct reel *reel, int picture)
{
    uint64_t size = scanrig_screen_size(&reel->shape) + reel_palette_size(reel);
    return REEL_HEAD_BYTES + picture * roundup(size, BLOCK_SIZE);
}

static uint32_t index_sum(const uint8_t *head, int count)
{
    return checksum_add(0, FIELD(head, INDEX), 4 * (size_t)count);
}

static void pack_head(const struct reel *reel, uint8_t head[REEL_HEAD_BYTES])
{
    memcpy(head, magic, sizeof magic);
    for (int i = 0; i < reel->count; i++)
        bytes_put_le(FIELD(head, INDEX + i), 4, reel->checksums[i]);
    const uint32_t fields[] = {
        REEL_VERSION, reel->shape.layout, reel->shape.width, reel->shape.height,
        reel->count,  reel->listing,      reel->look,        index_sum(head, reel->count)};
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        bytes_put_le(FIELD(head, i), 4, fields[i]);
}

static bool unpack_head(const uint8_t head[REEL_HEAD_BYTES], struct reel *reel)
{
    uint32_t fields[INDEX];
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        fields[i] = bytes_get_le(FIELD(head, i), 4);
    if (memcmp(head, magic, sizeof magic) != 0 || fields[VERSION] != REEL_VERSION ||
        fields[LAYOUT] > SCANRIG_BLOCKS || MAX(fields[WIDTH], fields[HEIGHT]) > SCREEN_WIDTH ||
        fields[COUNT] < 1 || fields[COUNT] > REEL_MOST_PICTURES)
        return false;
    *reel =
        (struct reel){.shape = {fields[LAYOUT], (int)fields[WIDTH], .height = (int)fields[HEIGHT]},
                      .count = (int)fields[COUNT],
                      .listing = fields[LISTING],
                      .look = fields[LOOK]};
    for (int i = 0; i < reel->count; i++)
        reel->checksums[i] = bytes_get_le(FIELD(head, INDEX + i), 4);
    return fields[INDEX_SUM] == index_sum(head, reel->count);
}

static uint32_t look_of(const struct slides *slides)
{
    const struct screen_options *screen = &slides->viewer->options;
    char text[128];
    int length =
        snprintf(text, sizeof text, "%d %d %d %d %d %d %d %d %d %d %d", screen->layout, screen->fit,
                 screen->half_size, screen->own_palette, screen->no_dither, screen->use_threshold,
                 screen->threshold, screen->tv.width, screen->tv.height,
                 slides->options.load.raw_width, slides->options.load.raw_height);
    return checksum_add(0, text, length);
}

/* Times are left out of the sum, since a mounted card gives them in another zone. */
struct listing {
    uint32_t sum;
    time_t newest, reel_made;
};

static bool list_file(void *context, const struct shelf_file *file, struct scanrig_error *error)
{
    (void)error;
    struct listing *listing = context;
    uint8_t size[8];
    bytes_put_le(size, sizeof size, file->size);
    if (strcasecmp(file->name, REEL_NAME) == 0)
        listing->reel_made = file->modified;
    if (file->is_hidden || album_is_clutter(file->name))
        return true;
    listing->sum +=
        checksum_add(checksum_add(0, file->name, strlen(file->name)), size, sizeof size);
    listing->newest = MAX(listing->newest, file->modified);
    return true;
}

static bool list(const struct slides *slides, struct listing *listing, struct scanrig_error *error)
{
    *listing = (struct listing){0};
    return shelf_list(slides->shelf, slides->options.folder, list_file, listing, error);
}

struct making {
    const struct slides *slides;
    struct reel *reel;
    FILE *stream;
};

static bool add_picture(void *context, struct viewer_slide *slide, struct scanrig_error *error)
{
    static const uint8_t padding[BLOCK_SIZE];
    struct making *making = context;
    struct reel *reel = making->reel;
    if (reel->count == REEL_MOST_PICTURES)
        return error_set(error, "a reel holds at most %d pictures", REEL_MOST_PICTURES);
    const struct scanrig_screen *screen = &slide->screen;
    reel->shape = (struct scanrig_screen){screen->layout, screen->width, .height = screen->height};
    uint8_t planes[3][256];
    display_palette_planes(screen->palette, planes);
    size_t size = scanrig_screen_size(screen), more = reel_palette_size(reel);
    reel->checksums[reel->count++] =
        checksum_add(checksum_add(0, screen->data, size), planes, more);
    fwrite(screen->data, 1, size, making->stream);
    fwrite(planes, 1, more, making->stream);
    fwrite(padding, 1, -(size + more) % BLOCK_SIZE, making->stream);
    return !ferror(making->stream) || error_from_errno(error, REEL_NAME);
}

static bool write_reel(void *context, FILE *stream, struct scanrig_error *error)
{
    struct making *making = context;
    uint8_t head[REEL_HEAD_BYTES] = {0};
    making->stream = stream;
    fwrite(head, 1, sizeof head, stream);
    if (!slides_each(making->slides, add_picture, making, error))
        return false;
    pack_head(making->reel, head);
    return (fseek(stream, 0, SEEK_SET) == 0 && fwrite(head, sizeof head, 1, stream) == 1) ||
           error_from_errno(error, REEL_NAME);
}

bool reel_make(const struct slides *slides, struct reel *reel, struct scanrig_error *error)
{
    struct listing listing;
    if (!list(slides, &listing, error))
        return false;
    *reel = (struct reel){.listing = listing.sum, .look = look_of(slides)};
    char *name = album_name_in(slides->options.folder, REEL_NAME, error);
    struct making making = {slides, reel, NULL};
    bool made = name && shelf_write(slides->shelf, name, MAX(time(NULL), listing.newest),
                                    write_reel, &making, error);
    free(name);
    return made;
}

static bool read_head(struct reel_file *file, const struct fat_entry *entry,
                      struct fat_volume *volume, bool *is_whole, struct scanrig_error *error)
{
    uint8_t head[REEL_HEAD_BYTES];
    if (!fat_map_init(&file->map, volume, entry, error) ||
        !fat_map_read(&file->map, 0, head, sizeof head, error))
        return false;
    file->head_checksum = checksum_add(0, head, BLOCK_SIZE);
    *is_whole =
        unpack_head(head, &file->reel) && entry->size == reel_offset(&file->reel, file->reel.count);
    return true;
}

bool reel_open(struct reel_file *file, const struct slides *slides, bool same_look,
               bool *is_current, struct scanrig_error *error)
{
    struct listing listing;
    struct fat_entry entry;
    *file = (struct reel_file){0};
    *is_current = false;
    if (!list(slides, &listing, error))
        return false;
    char *name = album_name_in(slides->options.folder, REEL_NAME, error);
    bool found = name && fat_find(slides->shelf->volume, fat_slot_path(name), &entry, error);
    free(name);
    if (!found || entry.size < REEL_HEAD_BYTES)
        return found || error->cause == SCANRIG_NOT_FOUND;
    if (!read_head(file, &entry, slides->shelf->volume, is_current, error))
        return false;
    *is_current = *is_current && file->reel.listing == listing.sum &&
                  listing.newest <= listing.reel_made &&
                  (!same_look || file->reel.look == look_of(slides));
    return true;
}

void reel_close(struct reel_file *file)
{
    fat_map_destroy(&file->map);
}
