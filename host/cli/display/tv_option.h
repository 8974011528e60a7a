/* --tv, which `pattern`, `show`, `slideshow` and `live` take. */
#ifndef HOST_CLI_DISPLAY_TV_OPTION_H
#define HOST_CLI_DISPLAY_TV_OPTION_H

#include "host/cli/cli.h"

// clang-format off
#define TV_OPTION {"tv", "STANDARD", "set the TV output to pal or ntsc, and suit the picture to it", 0}
// clang-format on

/* Connects, and sets the TV output's standard if the option was given. */
bool tv_option_apply(struct cli *cli, struct scanrig_error *error);

#endif
