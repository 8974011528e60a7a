/* The parts of the BMP decoder, and what they know of a file. */
#ifndef HOST_PICTURE_FORMATS_BMP_H
#define HOST_PICTURE_FORMATS_BMP_H

#include "host/picture/formats/formats.h"

enum { BMP_FILE_HEADER = 14 };

/* The sizes of the info header, which tell its version. OS/2 2.x has any size from 16 to 64. */
enum { BMP_OS2_V1 = 12, BMP_V1 = 40, BMP_V3 = 56, BMP_OS2_V2 = 64, BMP_V5 = 124 };

/* Up to BMP_ALPHA_FIELDS, these are the numbers in a Windows header. */
enum bmp_coding {
    BMP_PLAIN,
    BMP_RLE8,
    BMP_RLE4,
    BMP_FIELDS,
    BMP_JPEG,
    BMP_PNG,
    BMP_ALPHA_FIELDS,
    BMP_HUFFMAN,
    BMP_RLE24,
};

struct bmp {
    int width, height;
    bool top_down;
    int depth; /* bits a pixel */
    enum bmp_coding coding;
    uint32_t masks[4];       /* red, green, blue and alpha, at 16 and 32 bits */
    uint8_t palette[256][3]; /* RGB; black past the file's entries */
    struct file_content data;
};

#define error_bad_bmp(error, ...) error_set(error, "damaged BMP: " __VA_ARGS__)

bool bmp_read_header(const struct file_content *file, struct bmp *bmp, struct scanrig_error *error);

/* Each of these fills a picture of the right size. */
void bmp_unpack_fields(const struct bmp *bmp, struct picture *picture);
void bmp_unpack_linear(const struct bmp *bmp, struct picture *picture);
bool bmp_expand_runs(const struct bmp *bmp, struct picture *picture, struct scanrig_error *error);
bool bmp_expand_huffman(const struct bmp *bmp, struct picture *picture,
                        struct scanrig_error *error);

/* Rows are padded to 4 bytes. */
static inline size_t bmp_stride(int width, int depth)
{
    return ((size_t)width * depth + 31) / 32 * 4;
}

static inline const uint8_t *bmp_stored_row(const struct bmp *bmp, int row)
{
    return bmp->data.data + row * bmp_stride(bmp->width, bmp->depth);
}

/* Where the file's row of that number belongs. */
static inline uint8_t *bmp_picture_row(const struct bmp *bmp, struct picture *picture, int row)
{
    return picture_at(picture, 0, bmp->top_down ? row : bmp->height - 1 - row);
}

/* Paints a grey or RGB pixel with the `x`th of some packed pixels of 1 to 8, or 24, bits. */
static inline void bmp_paint(const struct bmp *bmp, const uint8_t *packed, int x, uint8_t *pixel,
                             int channels)
{
    int bit = x * bmp->depth;
    const uint8_t *byte = packed + bit / 8;
    if (bmp->depth == 24) {
        pixel[0] = byte[2], pixel[1] = byte[1], pixel[2] = byte[0];
        return;
    }
    const uint8_t *rgb =
        bmp->palette[*byte >> (8 - bmp->depth - bit % 8) & ((1 << bmp->depth) - 1)];
    pixel[0] = rgb[0];
    if (channels == PICTURE_RGB)
        pixel[1] = rgb[1], pixel[2] = rgb[2];
}

#endif
