/* BMP pixels whose channels are bit fields, or 16-bit numbers in linear light. */
#include <math.h>

#include "host/base/bytes.h"
#include "host/picture/bmp.h"

enum { LINEAR_ONE = 1 << 13 }; /* 64-bit pixels are signed, with 13 bits after the point */

struct field {
    uint32_t mask;
    double scale; /* from the masked bits, where they stand, to 0..255 */
};

/* Many writers declare alpha and leave it zero. Nobody means a picture to be wholly unseen. */
static void reveal_if_unseen(struct picture *picture)
{
    size_t size = picture_size(picture);
    for (size_t at = 3; at < size; at += 4)
        if (picture->pixels[at])
            return;
    for (size_t at = 3; at < size; at += 4)
        picture->pixels[at] = 255;
}

void bmp_unpack_fields(const struct bmp *bmp, struct picture *picture)
{
    struct field fields[4];
    for (int c = 0; c < 4; c++)
        fields[c] = (struct field){bmp->masks[c], bmp->masks[c] ? 255.0 / bmp->masks[c] : 0};
    int step = bmp->depth / 8, channels = MIN(picture->channels, 4);
    for (int row = 0; row < bmp->height; row++) {
        const uint8_t *from = bmp_stored_row(bmp, row);
        uint8_t *to = bmp_picture_row(bmp, picture, row);
        for (int left = bmp->width; left > 0; left--, from += step) {
            uint32_t bits = bytes_get_le(from, step);
            for (int c = 0; c < channels; c++)
                *to++ = (uint8_t)((bits & fields[c].mask) * fields[c].scale + 0.5);
        }
    }
    if (channels == PICTURE_RGBA)
        reveal_if_unseen(picture);
}

static int read_linear(const uint8_t *bytes)
{
    int value = (int16_t)bytes_get_le(bytes, 2);
    return CLAMP(value, 0, LINEAR_ONE);
}

void bmp_unpack_linear(const struct bmp *bmp, struct picture *picture)
{
    uint8_t srgb[LINEAR_ONE + 1];
    for (int i = 0; i <= LINEAR_ONE; i++) {
        double light = (double)i / LINEAR_ONE;
        srgb[i] = lround(
            255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055));
    }
    for (int row = 0; row < bmp->height; row++) {
        const uint8_t *from = bmp_stored_row(bmp, row);
        uint8_t *to = bmp_picture_row(bmp, picture, row);
        for (int x = 0; x < bmp->width; x++, from += 8, to += 4) {
            for (int c = 0; c < 3; c++)
                to[c] = srgb[read_linear(from + 2 * (2 - c))];
            to[3] = (read_linear(from + 6) * 255 + LINEAR_ONE / 2) / LINEAR_ONE;
        }
    }
    reveal_if_unseen(picture);
}
