/* Scaling a picture, with a Lanczos filter of three lobes. */
#ifndef HOST_PICTURE_SCALE_H
#define HOST_PICTURE_SCALE_H

#include "host/picture/picture.h"

/* A part of a picture whose edges may lie inside pixels. */
struct picture_window {
    double x, y, width, height;
};

/* `window` must lie inside the picture; null is all of it. At its own size a picture is copied. */
bool picture_scale(const struct picture *picture, const struct picture_window *window, int width,
                   int height, struct picture *result, struct scanrig_error *error);

#endif
