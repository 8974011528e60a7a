/* A picture in memory. */
#ifndef HOST_PICTURE_PICTURE_H
#define HOST_PICTURE_PICTURE_H

#include "host/base/error.h"

enum { PICTURE_GREY = 1, PICTURE_RGB = 3, PICTURE_RGBA = 4 };
enum { PICTURE_MAX_SIDE = 65500, PICTURE_MAX_PIXELS = 128 * 1000 * 1000 };

struct picture {
    int width, height;
    int channels;    /* one of the above; 8 bits each, alpha not premultiplied */
    uint8_t *pixels; /* rows from the top, with no padding */
};

struct picture_area {
    int x, y, width, height;
};

/* Refuses a size past the limits. */
bool picture_check_size(int64_t width, int64_t height, struct scanrig_error *error);

/* All zero. Refuses a size past the limits. */
bool picture_create(struct picture *picture, int width, int height, int channels,
                    struct scanrig_error *error);
/* Harmless on a zeroed or destroyed picture, and on one whose making failed. */
void picture_destroy(struct picture *picture);

static inline size_t picture_row_size(const struct picture *picture)
{
    return (size_t)picture->width * picture->channels;
}

static inline size_t picture_size(const struct picture *picture)
{
    return picture_row_size(picture) * picture->height;
}

static inline uint8_t *picture_at(const struct picture *picture, int x, int y)
{
    return picture->pixels + ((size_t)y * picture->width + x) * picture->channels;
}

/* Changes the channels of `count` pixels. Transparency goes over black; grey is BT.601 luma. */
void picture_convert_pixels(const uint8_t *from, int from_channels, uint8_t *to, int to_channels,
                            size_t count);
/* A copy with other channels, or the same. */
bool picture_convert(const struct picture *picture, int channels, struct picture *result,
                     struct scanrig_error *error);

/* A copy of a part. An area that reaches outside the picture is a SCANRIG_BAD_ARGUMENT. */
bool picture_copy_area(const struct picture *picture, struct picture_area area,
                       struct picture *result, struct scanrig_error *error);
/* Replaces pixels of `canvas`, in the canvas's channels. What falls outside it is left out. */
void picture_paste(const struct picture *picture, struct picture *canvas, int x, int y);

#endif
