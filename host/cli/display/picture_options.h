/* Options that several commands have for pictures. */
#ifndef HOST_CLI_DISPLAY_PICTURE_OPTIONS_H
#define HOST_CLI_DISPLAY_PICTURE_OPTIONS_H

#include "host/cli/display/tv_option.h"
#include "host/viewer/viewer.h"

enum cli_area_form {
    CLI_BOTH_SIDES,  /* 320x200 */
    CLI_EITHER_SIDE, /* also 320x and x200 */
    CLI_WITH_CORNER, /* also 320x200+16+8 */
};

/* These leave the result as it is when the option was not given. */
bool cli_option_area(const struct cli *cli, const char *name, enum cli_area_form form,
                     struct picture_area *area, struct scanrig_error *error);
bool cli_option_size(const struct cli *cli, const char *name, int *width, int *height,
                     struct scanrig_error *error);

/* --fit, --no-dither and --threshold. */
bool cli_screen_options(const struct cli *cli, struct screen_options *options,
                        struct scanrig_error *error);

/* The rows for the table of a command that shows pictures, and what they say. */
// clang-format off
#define CLI_VIEWER_OPTIONS                                                                      \
    {"fit", "HOW", "fit (all of it, the default), fill (crop) or center (do not scale)", 0},    \
    {"no-dither", NULL, "use the nearest colour for each pixel", 0},                            \
    {"threshold", "N", "black and white: white where the brightness is N (0-255) or more", 0},  \
    {"mode", "MODE", "colour (64, the default), palette (256, best on DVI) or mono", 0},        \
    {"size", "WxH", "raw samples are of this size; a capture's size is known", 0},           \
    TV_OPTION
// clang-format on

bool cli_viewer_options(const struct cli *cli, struct viewer_wishes *wishes,
                        struct scanrig_error *error);

#endif
