/* The files of web/, which tools/embed.py builds into the program. */
#include "host/server/routes/assets.h"

#include <string.h>

#include "host/base/bytes.h"

static const struct asset assets[] = {
#include "assets.inc"
};

const struct asset *assets_find(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(assets); i++)
        if (strcmp(assets[i].name, name) == 0)
            return &assets[i];
    return NULL;
}
