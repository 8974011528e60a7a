/* The headers, masks and palette of a BMP file, in every Windows and OS/2 version. */
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/picture/formats/bmp.h"

/* The fields that all versions share. */
struct info {
    uint32_t size;
    int64_t width, height;
    uint32_t depth, compression, colours;
};

/* A field that a short header leaves out counts as zero. */
static struct info read_info(const uint8_t *bytes, uint32_t size)
{
    uint8_t full[BMP_V1] = {0};
    memcpy(full, bytes, MIN(size, sizeof full));
    if (size == BMP_OS2_V1)
        return (struct info){.size = size,
                             .width = (uint16_t)bytes_get_le(full + 4, 2),
                             .height = (uint16_t)bytes_get_le(full + 6, 2),
                             .depth = bytes_get_le(full + 10, 2)};
    return (struct info){.size = size,
                         .width = (int32_t)bytes_get_le(full + 4, 4),
                         .height = (int32_t)bytes_get_le(full + 8, 4),
                         .depth = bytes_get_le(full + 14, 2),
                         .compression = bytes_get_le(full + 16, 4),
                         .colours = bytes_get_le(full + 32, 4)};
}

static bool suits_depth(enum bmp_coding coding, uint32_t depth)
{
    switch (coding) {
    case BMP_PLAIN:
        return depth == 24 || (depth >= 1 && depth <= 64 && (depth & (depth - 1)) == 0);
    case BMP_RLE8:
        return depth == 8;
    case BMP_RLE4:
        return depth == 4;
    case BMP_FIELDS:
    case BMP_ALPHA_FIELDS:
        return depth == 16 || depth == 24 || depth == 32;
    default:
        return true;
    }
}

/* OS/2 gives two of the numbers another meaning. The depth tells which is meant. */
static bool choose_coding(const struct info *info, struct bmp *bmp, struct scanrig_error *error)
{
    if (info->compression > BMP_ALPHA_FIELDS)
        return error_set(error, "BMP compression %u is not supported", info->compression);
    bmp->coding = info->compression;
    bmp->depth = (int)info->depth;
    if (bmp->coding == BMP_FIELDS && bmp->depth == 1)
        bmp->coding = BMP_HUFFMAN;
    if (bmp->coding == BMP_JPEG && bmp->depth == 24 && info->size <= BMP_OS2_V2)
        bmp->coding = BMP_RLE24;
    return suits_depth(bmp->coding, info->depth) ||
           error_bad_bmp(error, "%u bits a pixel with compression %u", info->depth,
                         info->compression);
}

static int count_masks(const struct info *info, enum bmp_coding coding)
{
    if (coding == BMP_FIELDS)
        return info->size >= BMP_V3 && info->size != BMP_OS2_V2 ? 4 : 3;
    return coding == BMP_ALPHA_FIELDS ? 4 : 0;
}

static bool read_masks(const uint8_t *bytes, int count, struct bmp *bmp,
                       struct scanrig_error *error)
{
    for (int c = 0; c < count; c++) {
        uint32_t mask = bytes_get_le(bytes + 4 * c, 4);
        uint32_t lowest_bit = mask & -mask;
        if ((mask + lowest_bit) & mask)
            return error_bad_bmp(error, "the colour mask 0x%08X has a gap", mask);
        bmp->masks[c] = mask & UINT32_MAX >> (32 - bmp->depth);
    }
    if (!(bmp->masks[0] | bmp->masks[1] | bmp->masks[2])) {
        int bits = bmp->depth == 16 ? 5 : 8;
        for (int c = 0; c < 3; c++)
            bmp->masks[c] = ((1U << bits) - 1) << (2 - c) * bits;
    }
    return true;
}

/* A file with no palette at all is taken as grey. */
static void read_palette(const uint8_t *entries, size_t count, size_t entry_size, struct bmp *bmp)
{
    size_t indices = (size_t)1 << bmp->depth;
    for (size_t i = 0; i < MIN(count, indices); i++)
        for (int c = 0; c < 3; c++)
            bmp->palette[i][c] = entries[i * entry_size + 2 - c];
    for (size_t i = 0; count == 0 && i < indices; i++)
        memset(bmp->palette[i], (int)(i * 255 / (indices - 1)), 3);
}

/* What follows the shared fields: the masks, the palette and the pixels. */
static bool read_tables(const struct file_content *file, const struct info *info, struct bmp *bmp,
                        struct scanrig_error *error)
{
    int masks = count_masks(info, bmp->coding);
    bool holds_masks = info->size >= BMP_V1 && info->size != BMP_OS2_V2;
    size_t masks_at = BMP_FILE_HEADER + (holds_masks ? BMP_V1 : info->size);
    size_t palette_at = MAX(BMP_FILE_HEADER + info->size, masks ? masks_at + 4 * masks : 0);
    size_t entry_size = info->size == BMP_OS2_V1 ? 3 : 4;
    bool indexed = bmp->depth >= 1 && bmp->depth <= 8;
    uint64_t colours = info->colours || !indexed ? info->colours : 1U << bmp->depth;

    uint64_t data_at = bytes_get_le(file->data + 10, 4);
    if (data_at == 0) /* some writers leave it out */
        data_at = palette_at + colours * entry_size;
    if (data_at < palette_at)
        return error_bad_bmp(error, "the pixels start inside the header");
    if (data_at >= file->size)
        return error_cut_short(error, "BMP");
    bmp->data = (struct file_content){file->data + data_at, file->size - data_at};
    if (indexed)
        read_palette(file->data + palette_at, MIN(colours, (data_at - palette_at) / entry_size),
                     entry_size, bmp);
    return read_masks(file->data + masks_at, masks, bmp, error);
}

bool bmp_read_header(const struct file_content *file, struct bmp *bmp, struct scanrig_error *error)
{
    if (file->size < BMP_FILE_HEADER + BMP_OS2_V1)
        return error_cut_short(error, "BMP");
    uint32_t size = bytes_get_le(file->data + BMP_FILE_HEADER, 4);
    if (size != BMP_OS2_V1 && (size < 16 || size > BMP_V5))
        return error_bad_bmp(error, "no version has a header of %u bytes", size);
    if (file->size < BMP_FILE_HEADER + size)
        return error_cut_short(error, "BMP");

    struct info info = read_info(file->data + BMP_FILE_HEADER, size);
    if (!picture_check_size(info.width, llabs(info.height), error))
        return false;
    *bmp = (struct bmp){
        .width = (int)info.width, .height = (int)llabs(info.height), .top_down = info.height < 0};
    if (!choose_coding(&info, bmp, error) || !read_tables(file, &info, bmp, error))
        return false;
    /* Both systems have a header of this size, so there the content decides. */
    if (size == BMP_V1 && bmp->coding == BMP_RLE24 && bmp->data.size > 3 &&
        memcmp(bmp->data.data, "\xFF\xD8\xFF", 3) == 0)
        bmp->coding = BMP_JPEG;
    return true;
}
