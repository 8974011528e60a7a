/* A panel's size, as users type it. */
#include "host/sign/rig/panel_size.h"

#include <stdlib.h>
#include <string.h>

#include "host/libscanrig/scanrig_sign.h"

bool sign_parse_size(const char *text, int *width, int *height, struct scanrig_error *error)
{
    *width = SCANRIG_COLUMN_WIDTH;
    *height = SCANRIG_COLUMN_HEIGHT;
    if (strcmp(text, "column") == 0)
        return true;
    char *end;
    long across = strtol(text, &end, 10), down = *end == 'x' ? strtol(end + 1, &end, 10) : 0;
    if (*end || across < 1 || down < 1 || across > INT16_MAX || down > INT16_MAX)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "a size is written like 64x32, not '%s'", text);
    *width = (int)across;
    *height = (int)down;
    return true;
}
