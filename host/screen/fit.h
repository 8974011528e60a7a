/* Placing a picture of any size on the screen. */
#ifndef HOST_SCREEN_FIT_H
#define HOST_SCREEN_FIT_H

#include "host/screen/screen.h"

/* Draws in the middle of `canvas`, and leaves the rest as it is. */
bool fit_picture(const struct picture *picture, enum screen_fit fit, struct picture *canvas,
                 struct scanrig_error *error);

#endif
