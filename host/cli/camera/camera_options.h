/* The picture settings that `adjust`, `capture` and `live` all take. */
#ifndef HOST_CLI_CAMERA_CAMERA_OPTIONS_H
#define HOST_CLI_CAMERA_CAMERA_OPTIONS_H

#include "host/cli/cli.h"
#include "host/libscanrig/scanrig_capture.h"

// clang-format off
#define CAMERA_OPTIONS                                                                             \
    {"standard", "NAME", "auto, pal or ntsc: 625 or 525 lines", 0},                                \
    {"brightness", "N", "levels to add, from -128 to 127", 0},                                     \
    {"contrast", "PERCENT", "from 0 to 200", 0},                                                   \
    {"saturation", "PERCENT", "from 0 to 200", 0},                                                 \
    {"left", "N", "move the window right by N tenths of a microsecond, from -30 to 30", 0},        \
    {"top", "N", "move the window down by N lines, from -16 to 16", 0}
// clang-format on

/* Changes, in `camera`, the settings that were given. */
bool camera_options_parse(const struct cli *cli, struct scanrig_camera *camera,
                          struct scanrig_error *error);

/* Connects, and changes the settings that were given. `camera`, if not null, gets them all. */
bool camera_options_apply(struct cli *cli, struct scanrig_camera *camera,
                          struct scanrig_error *error);

#endif
