/* A picture for the TV output: grey, on pixels that are not square. */
#ifndef HOST_SCREEN_TV_H
#define HOST_SCREEN_TV_H

#include "host/screen/screen.h"

/* As screen_encode(), for `options->tv`. Only the fit and the threshold count besides. */
bool tv_encode(const struct picture *picture, const struct screen_options *options,
               struct scanrig_screen *screen, struct scanrig_error *error);

#endif
