/* The files of web/, which tools/embed.py builds into the program. */
#ifndef HOST_SERVER_ROUTES_ASSETS_H
#define HOST_SERVER_ROUTES_ASSETS_H

#include <stddef.h>

struct asset {
    const char *name, *type, *tag;
    const char *data, *zipped; /* the second is gzip */
    size_t size, zipped_size;
};

/* Null if there is no such file. */
const struct asset *assets_find(const char *name);

#endif
