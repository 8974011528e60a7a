/* A picture in memory. */
#ifndef HOST_PICTURE_PICTURE_H
#define HOST_PICTURE_PICTURE_H

#include "host/base/error.h"

enum { PICTURE_GREY = 1, PICTURE_RGB = 3, PICTURE_RGBA = 4 };

struct picture {
    int width, height;
    int channels;    /* one of the above; 8 bits each, alpha not premultiplied */
    uint8_t *pixels; /* rows from the top, with no padding */
};

/* All zero. Refuses a size past the limits. */
bool picture_create(struct picture *picture, int width, int height, int channels,
                    struct scanrig_error *error);
void picture_destroy(struct picture *picture);

#endif
