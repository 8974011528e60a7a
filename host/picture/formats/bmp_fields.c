/* BMP pixels whose channels are bit fields, or 16-bit numbers in linear light. */
#include <endian.h>
#include <math.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/picture/formats/bmp.h"
#include "host/picture/vector.h"

enum { LINEAR_ONE = 1 << 13 }; /* 64-bit pixels are signed, with 13 bits after the point */

struct field {
    int shift;
    uint32_t mask; /* after the shift; 31 bits at most, since vectors convert only signed numbers */
    double scale;  /* to 0..255 */
};

static struct field describe_field(uint32_t mask)
{
    int shift = mask == UINT32_MAX ? 1 : MAX(ffs((int)mask) - 1, 0);
    return (struct field){shift, mask >> shift, mask ? 255.0 / (mask >> shift) : 0};
}

/* A batch of pixels, from their stored bits to a byte a channel with red lowest. */
static void scale_fields(const struct field *fields, int channels, const uint32_t *restrict bits,
                         uint32_t *restrict pixels)
{
    for (int c = 0; c < channels; c++) {
        struct field field = fields[c];
        for (int i = 0; i < VECTOR_BATCH; i++) {
            int32_t value = (int32_t)(bits[i] >> field.shift & field.mask);
            pixels[i] |= (uint32_t)(int32_t)(value * field.scale + 0.5) << 8 * c;
        }
    }
}

static void unpack_batch(const struct field *fields, const uint8_t *restrict from, ptrdiff_t step,
                         uint8_t *restrict to, ptrdiff_t channels, int count)
{
    uint32_t bits[VECTOR_BATCH] = {0}, pixels[VECTOR_BATCH] = {0};
    for (ptrdiff_t i = 0; i < count; i++) {
        memcpy(&bits[i], from + i * step, step);
        bits[i] = le32toh(bits[i]);
    }
    scale_fields(fields, (int)channels, bits, pixels);
    for (ptrdiff_t i = 0; i < count; i++)
        memcpy(to + i * channels, &(uint32_t){htole32(pixels[i])}, channels);
}

/* The usual kinds have calls of their own, in which all sizes are constants. */
VECTOR_CODE void bmp_unpack_fields(const struct bmp *bmp, struct picture *picture)
{
    struct field fields[4];
    for (int c = 0; c < 4; c++)
        fields[c] = describe_field(bmp->masks[c]);
    int step = bmp->depth / 8, channels = MIN(picture->channels, 4);
    for (int row = 0; row < bmp->height; row++) {
        for (int x = 0; x < bmp->width; x += VECTOR_BATCH) {
            const uint8_t *from = bmp_stored_row(bmp, row) + x * step;
            uint8_t *to = bmp_picture_row(bmp, picture, row) + x * channels;
            int count = MIN(bmp->width - x, VECTOR_BATCH);
            if (count == VECTOR_BATCH && step == 4 && channels == PICTURE_RGBA)
                unpack_batch(fields, from, 4, to, PICTURE_RGBA, VECTOR_BATCH);
            else if (count == VECTOR_BATCH && step == 2 && channels == PICTURE_RGB)
                unpack_batch(fields, from, 2, to, PICTURE_RGB, VECTOR_BATCH);
            else
                unpack_batch(fields, from, step, to, channels, count);
        }
    }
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
}
