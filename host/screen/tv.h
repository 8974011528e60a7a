/* A picture for the TV output: grey, on pixels that are not square. */
#ifndef HOST_SCREEN_TV_H
#define HOST_SCREEN_TV_H

#include "host/screen/screen.h"

/* The rows of a whole frame. With square pixels it is 4/3 as wide. */
enum { TV_PAL_ROWS = 576, TV_NTSC_ROWS = 480 };

/* As screen_encode(), for `options->tv`. Only the fit and the threshold count besides. */
bool tv_encode(const struct picture *picture, const struct screen_options *options,
               struct scanrig_screen *screen, struct scanrig_error *error);

#endif
