/* Writing BMP: 8 bits with a grey palette, 24 bits, or 32 bits with alpha. */
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/picture/formats/bmp.h"

enum { GREY_PALETTE = 256 * 4, PIXELS_PER_METRE = 2835 /* 72 dpi */, INTENT_PHOTO = 4 };

static void describe_alpha(uint8_t *info)
{
    static const uint32_t masks[] = {0x00FF0000, 0x0000FF00, 0x000000FF, 0xFF000000};
    bytes_put_le(info + 16, 4, BMP_FIELDS);
    for (int c = 0; c < 4; c++)
        bytes_put_le(info + 40 + 4 * c, 4, masks[c]);
    bytes_put_le(info + 56, 4, 0x73524742); /* "sRGB" */
    bytes_put_le(info + 108, 4, INTENT_PHOTO);
}

static void write_header(const struct picture *picture, size_t stride, FILE *stream)
{
    uint8_t header[BMP_FILE_HEADER + BMP_V1 + GREY_PALETTE] = "BM";
    uint8_t *info = header + BMP_FILE_HEADER;
    size_t info_size = picture->channels == PICTURE_RGBA ? BMP_V5 : BMP_V1;
    size_t size = picture->channels == PICTURE_GREY ? sizeof header : BMP_FILE_HEADER + info_size;
    bytes_put_le(header + 2, 4, size + stride * picture->height);
    bytes_put_le(header + 10, 4, size);
    bytes_put_le(info, 4, info_size);
    bytes_put_le(info + 4, 4, picture->width);
    bytes_put_le(info + 8, 4, picture->height);
    bytes_put_le(info + 12, 2, 1); /* planes */
    bytes_put_le(info + 14, 2, 8 * picture->channels);
    bytes_put_le(info + 20, 4, stride * picture->height);
    bytes_put_le(info + 24, 4, PIXELS_PER_METRE);
    bytes_put_le(info + 28, 4, PIXELS_PER_METRE);
    if (picture->channels == PICTURE_RGBA)
        describe_alpha(info);
    for (int level = 0; picture->channels == PICTURE_GREY && level < 256; level++)
        memset(info + BMP_V1 + 4 * level, level, 3);
    fwrite(header, 1, size, stream);
}

bool bmp_write(const struct picture *picture, FILE *stream, struct scanrig_error *error)
{
    size_t size = picture_row_size(picture),
           stride = bmp_stride(picture->width, 8 * picture->channels);
    uint8_t *row = calloc(stride, 1);
    if (!row)
        return error_no_memory(error);
    write_header(picture, stride, stream);
    for (int y = picture->height - 1; y >= 0; y--) {
        const uint8_t *pixels = picture_at(picture, 0, y);
        memcpy(row, pixels, size);
        for (size_t at = 0; picture->channels > 1 && at < size; at += picture->channels) {
            row[at] = pixels[at + 2];
            row[at + 2] = pixels[at];
        }
        fwrite(row, 1, stride, stream);
    }
    free(row);
    return true;
}
