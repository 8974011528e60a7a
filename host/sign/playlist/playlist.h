/* A playlist as its author wrote it. docs/playlist.md has the file. */
#ifndef HOST_SIGN_PLAYLIST_PLAYLIST_H
#define HOST_SIGN_PLAYLIST_PLAYLIST_H

#include "host/sign/playlist/glyphs.h"
#include "host/sign/playlist/style.h"

enum { SIGN_MOST_MESSAGES = 1000, SIGN_MOST_SPANS = 200, SIGN_MOST_CHARACTERS = 2000 };

enum sign_span_kind { SIGN_TEXT, SIGN_CLOCK, SIGN_PICTURE };

struct sign_span {
    enum sign_span_kind kind;
    char *text; /* UTF-8: the text itself, a clock's format, or a picture's name */
    struct sign_style style;
    int line;
};

struct sign_message {
    struct sign_span *spans;
    int count;
    struct sign_style style;
    int line; /* 0 if it is not from a file */
};

/* Where the pictures, fonts and glyphs that a playlist names come from. Nothing else is opened but
 * installed fonts, so a server can keep these in memory or within one folder. */
struct sign_files {
    /* As file_load(). Null reads the disk. */
    bool (*load)(void *context, const char *name, size_t limit, struct file_content *content,
                 struct scanrig_error *error);
    void *context;
};

struct sign_playlist {
    struct sign_message *messages;
    int count;
    struct sign_glyphs glyphs;
    struct sign_files files;
    char *name, *folder; /* may be null */
};

/* Destroy the playlist even if one of these three fails. */

/* "-" is standard input. The names in the playlist count from its folder. */
bool sign_playlist_load(const char *path, struct sign_playlist *playlist,
                        struct scanrig_error *error);
bool sign_playlist_parse(const struct file_content *file, const struct sign_files *files,
                         struct sign_playlist *playlist, struct scanrig_error *error);
/* One message of one span, in any encoding. No character in a text is markup. */
bool sign_playlist_of_span(enum sign_span_kind kind, const struct file_content *text,
                           const struct sign_style *style, struct sign_playlist *playlist,
                           struct scanrig_error *error);

void sign_playlist_destroy(struct sign_playlist *playlist);

/* Replaces the playlist's glyphs with those of a file. */
bool sign_playlist_use_glyphs(struct sign_playlist *playlist, const char *name,
                              struct scanrig_error *error);
/* The caller frees `content->data`. */
bool sign_playlist_fetch(const struct sign_playlist *playlist, const char *name, size_t limit,
                         struct file_content *content, struct scanrig_error *error);

#endif
