/* Reading BMP: picks the way to unpack the pixels, and does the two plainest itself. */
#include "host/picture/formats/bmp.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/base/bytes.h"
#include "host/picture/vector.h"

enum { STRIP_SIZE = 1 << 18 }; /* holds the longest row of 32 bits, and stays in the cache */

static int count_channels(const struct bmp *bmp)
{
    if (bmp->depth > 8)
        return bmp->masks[3] || bmp->depth == 64 ? PICTURE_RGBA : PICTURE_RGB;
    for (int i = 0; i < 256; i++)
        if (bmp->palette[i][0] != bmp->palette[i][1] || bmp->palette[i][0] != bmp->palette[i][2])
            return PICTURE_RGB;
    return PICTURE_GREY;
}

static void look_up(const struct bmp *bmp, const uint8_t *restrict from, uint8_t *restrict to,
                    size_t channels)
{
    for (int left = bmp->width; left > 0; left--, to += channels)
        memcpy(to, bmp->palette[*from++], channels);
}

static void unpack_indexed(const struct bmp *bmp, struct picture *picture)
{
    for (int row = 0; row < bmp->height; row++) {
        const uint8_t *from = bmp_stored_row(bmp, row);
        uint8_t *to = bmp_picture_row(bmp, picture, row);
        if (bmp->depth == 8 && picture->channels == PICTURE_GREY)
            look_up(bmp, from, to, PICTURE_GREY);
        else if (bmp->depth == 8)
            look_up(bmp, from, to, PICTURE_RGB);
        else
            for (int x = 0; x < bmp->width; x++, to += picture->channels)
                bmp_paint(bmp, from, x, to, picture->channels);
    }
}

/* Nearly every large BMP is of this kind: whole bytes of blue, green and red, and no alpha. */
static bool is_bgr(const struct bmp *bmp)
{
    return bmp->masks[0] == 0xFF0000 && bmp->masks[1] == 0xFF00 && bmp->masks[2] == 0xFF &&
           !bmp->masks[3];
}

static void swap_pixels(const uint8_t *restrict from, ptrdiff_t step, uint8_t *restrict to,
                        ptrdiff_t count)
{
    for (ptrdiff_t x = 0; x < count; x++)
        to[3 * x] = from[step * x + 2], to[3 * x + 1] = from[step * x + 1],
               to[3 * x + 2] = from[step * x];
}

VECTOR_CODE static void unpack_bgr(const struct bmp *bmp, struct picture *picture)
{
    for (int row = 0; row < bmp->height; row++) {
        const uint8_t *from = bmp_stored_row(bmp, row);
        uint8_t *to = bmp_picture_row(bmp, picture, row);
        int x = 0, step = bmp->depth / 8;
        for (; step == 3 && x + VECTOR_BATCH <= bmp->width; x += VECTOR_BATCH)
            swap_pixels(from + 3 * x, 3, to + 3 * x, VECTOR_BATCH);
        swap_pixels(from + step * x, step, to + 3 * x, bmp->width - x);
    }
}

static void unpack_rows(const struct bmp *bmp, struct picture *picture)
{
    if (bmp->depth <= 8)
        unpack_indexed(bmp, picture);
    else if (bmp->depth == 64)
        bmp_unpack_linear(bmp, picture);
    else if (is_bgr(bmp))
        unpack_bgr(bmp, picture);
    else
        bmp_unpack_fields(bmp, picture);
}

/* Many writers declare alpha and leave it zero. Nobody means a picture to be wholly unseen. */
static void reveal_if_unseen(struct picture *picture)
{
    size_t size = picture->channels == PICTURE_RGBA ? picture_size(picture) : 0;
    for (size_t at = 3; at < size; at += 4)
        if (picture->pixels[at])
            return;
    for (size_t at = 3; at < size; at += 4)
        picture->pixels[at] = 255;
}

static bool create(const struct bmp *bmp, struct picture *picture, struct scanrig_error *error)
{
    return picture_create(picture, bmp->width, bmp->height, count_channels(bmp), error);
}

static bool decode_rows(const struct bmp *bmp, struct picture *picture, struct scanrig_error *error)
{
    /* The last row may lack its padding. */
    size_t needed = bmp_stride(bmp->width, bmp->depth) * (bmp->height - 1) +
                    ((size_t)bmp->width * bmp->depth + 7) / 8;
    if (bmp->data.size < needed)
        return error_set(error, "the BMP file is cut short: %dx%d pixels need %zu bytes, not %zu",
                         bmp->width, bmp->height, needed, bmp->data.size);
    if (!create(bmp, picture, error))
        return false;
    unpack_rows(bmp, picture);
    reveal_if_unseen(picture);
    return true;
}

bool bmp_decode(const struct file_content *file, const struct picture_load_options *options,
                struct picture *picture, struct scanrig_error *error)
{
    struct bmp bmp;
    if (!bmp_read_header(file, &bmp, error))
        return false;
    switch (bmp.coding) {
    case BMP_JPEG:
        return jpeg_file_decode(&bmp.data, options, picture, error);
    case BMP_PNG:
        return png_file_decode(&bmp.data, options, picture, error);
    case BMP_RLE4:
    case BMP_RLE8:
    case BMP_RLE24:
        return create(&bmp, picture, error) && bmp_expand_runs(&bmp, picture, error);
    case BMP_HUFFMAN:
        return create(&bmp, picture, error) && bmp_expand_huffman(&bmp, picture, error);
    default:
        return decode_rows(&bmp, picture, error);
    }
}

static bool read_strips(int descriptor, off_t at, const struct bmp *bmp, uint8_t *buffer,
                        struct picture *picture)
{
    size_t stride = bmp_stride(bmp->width, bmp->depth);
    struct bmp strip = *bmp;
    for (int row = 0; row < bmp->height; row += strip.height, at += (off_t)strip.data.size) {
        strip.height = MIN((int)(STRIP_SIZE / stride), bmp->height - row);
        strip.data = (struct file_content){buffer, strip.height * stride};
        if (pread(descriptor, buffer, strip.data.size, at) != (ssize_t)strip.data.size)
            return false;
        int top = bmp->top_down ? row : bmp->height - row - strip.height;
        struct picture part = {bmp->width, strip.height, picture->channels,
                               picture_at(picture, 0, top)};
        unpack_rows(&strip, &part);
    }
    reveal_if_unseen(picture);
    return true;
}

bool bmp_read_in_strips(int descriptor, struct picture *picture)
{
    struct bmp bmp;
    struct scanrig_error unheard;
    uint8_t *buffer = malloc(STRIP_SIZE);
    bool done = buffer && pread(descriptor, buffer, STRIP_SIZE, 0) == STRIP_SIZE &&
                bmp_read_header(&(struct file_content){buffer, STRIP_SIZE}, &bmp, &unheard) &&
                (bmp.coding == BMP_PLAIN || bmp.coding == BMP_FIELDS) && bmp.depth <= 32 &&
                create(&bmp, picture, &unheard) &&
                read_strips(descriptor, bmp.data.data - buffer, &bmp, buffer, picture);
    free(buffer);
    if (!done)
        picture_destroy(picture);
    return done;
}
