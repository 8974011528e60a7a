/* Reading BMP: picks the way to unpack the pixels, and does the two plainest itself. */
#include "host/picture/bmp.h"

static int count_channels(const struct bmp *bmp)
{
    if (bmp->depth > 8)
        return bmp->masks[3] || bmp->depth == 64 ? PICTURE_RGBA : PICTURE_RGB;
    for (int i = 0; i < 256; i++)
        if (bmp->palette[i][0] != bmp->palette[i][1] || bmp->palette[i][0] != bmp->palette[i][2])
            return PICTURE_RGB;
    return PICTURE_GREY;
}

static void unpack_indexed(const struct bmp *bmp, struct picture *picture)
{
    for (int row = 0; row < bmp->height; row++) {
        const uint8_t *from = bmp_stored_row(bmp, row);
        uint8_t *to = bmp_picture_row(bmp, picture, row);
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

static void unpack_bgr(const struct bmp *bmp, struct picture *picture)
{
    int step = bmp->depth / 8;
    for (int row = 0; row < bmp->height; row++) {
        const uint8_t *from = bmp_stored_row(bmp, row);
        uint8_t *to = bmp_picture_row(bmp, picture, row);
        for (int left = bmp->width; left > 0; left--, from += step, to += 3)
            to[0] = from[2], to[1] = from[1], to[2] = from[0];
    }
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
    if (bmp->depth <= 8)
        unpack_indexed(bmp, picture);
    else if (bmp->depth == 64)
        bmp_unpack_linear(bmp, picture);
    else if (is_bgr(bmp))
        unpack_bgr(bmp, picture);
    else
        bmp_unpack_fields(bmp, picture);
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
