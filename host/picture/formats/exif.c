/* The Exif orientation, by which a camera says how it was held. */
#include "host/picture/formats/exif.h"

#include "host/base/bytes.h"

enum { ORIENTATION_TAG = 0x0112, LONG_TYPE = 4, ENTRY_SIZE = 12, TILE = 32 };

/* 0 past the end. */
static uint32_t read_number(const uint8_t *tiff, size_t size, uint64_t at, size_t length)
{
    uint32_t value = 0;
    for (size_t i = 0; at + length <= size && i < length; i++)
        value = value << 8 | tiff[at + (tiff[0] == 'M' ? i : length - 1 - i)];
    return value;
}

int exif_read_orientation(const uint8_t *tiff, size_t size)
{
    uint64_t at = read_number(tiff, size, 4, 4);
    uint32_t entries = read_number(tiff, size, at, 2);
    for (at += 2; entries > 0; entries--, at += ENTRY_SIZE) {
        if (read_number(tiff, size, at, 2) != ORIENTATION_TAG)
            continue;
        size_t length = read_number(tiff, size, at + 2, 2) == LONG_TYPE ? 4 : 2;
        uint32_t value = read_number(tiff, size, at + 8, length);
        return value >= EXIF_UPRIGHT && value <= EXIF_LAST ? (int)value : EXIF_UPRIGHT;
    }
    return EXIF_UPRIGHT;
}

/* In strips a tile wide, so that reading down a column stays in the cache. */
static void gather(struct picture *upright, const uint8_t *origin, ptrdiff_t right, ptrdiff_t down)
{
    int channels = upright->channels;
    for (int left = 0; left < upright->width; left += TILE) {
        int end = MIN(left + TILE, upright->width);
        for (int y = 0; y < upright->height; y++) {
            uint8_t *to = picture_at(upright, left, y);
            for (int x = left; x < end; x++)
                for (int c = 0; c < channels; c++)
                    *to++ = origin[y * down + x * right + c];
        }
    }
}

bool exif_turn_upright(struct picture *picture, int orientation, struct scanrig_error *error)
{
    /* The stored corner that belongs at the top left. */
    static const struct {
        bool right, bottom;
    } corners[] = {[2] = {1, 0}, {1, 1}, {0, 1}, {0, 0}, {0, 1}, {1, 1}, {1, 0}};
    if (orientation == EXIF_UPRIGHT)
        return true;
    bool right = corners[orientation].right, bottom = corners[orientation].bottom;
    bool sideways = orientation >= EXIF_FIRST_SIDEWAYS;
    struct picture upright;
    if (!picture_create(&upright, sideways ? picture->height : picture->width,
                        sideways ? picture->width : picture->height, picture->channels, error))
        return false;
    ptrdiff_t along = picture->channels * (right ? -1 : 1);
    ptrdiff_t across = (ptrdiff_t)picture_row_size(picture) * (bottom ? -1 : 1);
    gather(&upright,
           picture_at(picture, right * (picture->width - 1), bottom * (picture->height - 1)),
           sideways ? across : along, sideways ? along : across);
    picture_destroy(picture);
    *picture = upright;
    return true;
}
