/* The files of a folder that may be pictures, in the order in which people expect them. */
#ifndef HOST_VIEWER_ALBUM_H
#define HOST_VIEWER_ALBUM_H

#include "host/viewer/shelf.h"

enum { ALBUM_MOST_FILES = 1000000 };

struct album {
    char **names; /* each with the folder before it */
    int count, room;
};

/* Fails if there are none. Destroy the album either way. */
bool album_load(struct album *album, struct shelf *shelf, const char *folder,
                struct scanrig_error *error);
void album_destroy(struct album *album);

/* The error for a folder in which every file was skipped. Always false. */
bool album_refuse_all(const char *folder, struct scanrig_error *error);

/* The folder and the file as one name, which the caller frees. Null if memory runs out. */
char *album_name_in(const char *folder, const char *file, struct scanrig_error *error);

/* Whether a desktop or a camera leaves such a file beside pictures. */
bool album_is_clutter(const char *file);

/* Natural order: "2" before "10", "a" beside "A", and "cat.jpg" before "cat (2).jpg". */
int album_compare(const char *a, const char *b);

#endif
