/* The files of a folder that may be pictures, in natural order. */
#include "host/viewer/album.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/fat/folder/name.h"

// clang-format off
static const char *const clutter[] = {
    ".*", "Icon\r",                                            /* macOS, and Unix's hidden files */
    "*.db", "*.ini", "*.inf", "*.lnk", "*.url", "~$*", "*Zone.Identifier",            /* Windows */
    "*~", "*.bak", "*.tmp", "*.part", "*.crdownload",                    /* editors and browsers */
    "*.xmp", "*.aae", "*.pp3", "*.dop", "*.json",                       /* edits and descriptions */
    "*.thm", "*.lrv", "*.ctg",                                                        /* cameras */
    "*.reel",                                                                /* scanrig prepare */
    "*.g", "*.b",                                          /* NAME.r stands for all three planes */
};
// clang-format on

bool album_is_clutter(const char *file)
{
    for (size_t i = 0; i < COUNT_OF(clutter); i++)
        if (fnmatch(clutter[i], file, FNM_CASEFOLD) == 0)
            return true;
    return false;
}

/* Part of a folded name. */
struct span {
    const int32_t *at, *end;
};

static bool is_at_digit(struct span span)
{
    return span.at < span.end && *span.at >= '0' && *span.at <= '9';
}

/* Takes a number of any length off the front, and gives it without its leading zeros. */
static struct span take_number(struct span *text)
{
    while (is_at_digit(*text) && *text->at == '0')
        text->at++;
    const int32_t *start = text->at;
    while (is_at_digit(*text))
        text->at++;
    return (struct span){start, text->at};
}

static int compare_numbers(struct span a, struct span b)
{
    int order = (int)((a.end - a.at) - (b.end - b.at));
    while (!order && a.at < a.end)
        order = *a.at++ - *b.at++;
    return order;
}

static int compare_spans(struct span a, struct span b)
{
    int order = 0;
    while (!order && a.at < a.end && b.at < b.end)
        order = is_at_digit(a) && is_at_digit(b) ? compare_numbers(take_number(&a), take_number(&b))
                                                 : *a.at++ - *b.at++;
    return order ? order : (a.at < a.end) - (b.at < b.end);
}

static struct span stem_of(const struct fat_name_key *key)
{
    int dot = key->length - 1;
    while (dot > 0 && key->codes[dot] != '.')
        dot--;
    return (struct span){key->codes, key->codes + (dot > 0 ? dot : key->length)};
}

int album_compare(const char *a, const char *b)
{
    struct fat_name_key first, second;
    fat_name_fold(a, NULL, &first);
    fat_name_fold(b, NULL, &second);
    int order = compare_spans(stem_of(&first), stem_of(&second));
    return order ? order : strcmp(a, b);
}

static int compare_names(const void *a, const void *b)
{
    return album_compare(basename(*(char *const *)a), basename(*(char *const *)b));
}

char *album_name_in(const char *folder, const char *file, struct scanrig_error *error)
{
    char *name;
    if (asprintf(&name, "%s%s%s", folder, *basename(folder) ? "/" : "", file) >= 0)
        return name;
    error_no_memory(error);
    return NULL;
}

struct gathering {
    struct album *album;
    const char *folder;
};

static bool make_room(struct album *album, struct scanrig_error *error)
{
    if (album->count == ALBUM_MOST_FILES)
        return error_set(error, "the folder has more than %d files", ALBUM_MOST_FILES);
    if (album->count < album->room)
        return true;
    int room = MAX(2 * album->room, 64);
    char **names = reallocarray(album->names, room, sizeof *names);
    if (!names)
        return error_no_memory(error);
    album->names = names;
    album->room = room;
    return true;
}

static bool gather(void *context, const struct shelf_file *file, struct scanrig_error *error)
{
    const struct gathering *gathering = context;
    struct album *album = gathering->album;
    if (file->is_hidden || album_is_clutter(file->name))
        return true;
    if (!make_room(album, error))
        return false;
    char *name = album_name_in(gathering->folder, file->name, error);
    if (!name)
        return false;
    album->names[album->count++] = name;
    return true;
}

bool album_load(struct album *album, struct shelf *shelf, const char *folder,
                struct scanrig_error *error)
{
    *album = (struct album){0};
    struct gathering gathering = {album, folder};
    if (!shelf_list(shelf, folder, gather, &gathering, error))
        return false;
    if (!album->count) {
        error_set(error, "%s: there are no pictures in this folder", folder);
        return error_hint(error, "The folders within it are not searched. A camera keeps its "
                                 "pictures in a folder within DCIM.");
    }
    qsort(album->names, album->count, sizeof *album->names, compare_names);
    return true;
}

bool album_refuse_all(const char *folder, struct scanrig_error *error)
{
    return error_set(error, "%s: none of its files can be shown", folder);
}

void album_destroy(struct album *album)
{
    for (int i = 0; i < album->count; i++)
        free(album->names[i]);
    free(album->names);
    *album = (struct album){0};
}
