/* Run-length BMP: RLE4, RLE8 and OS/2's RLE24. Pixels that the codes pass over stay black. */
#include "host/base/bytes.h"
#include "host/picture/formats/bmp.h"

enum { END_OF_ROW, END_OF_PICTURE, MOVE }; /* after a zero; anything more counts literal pixels */

struct cursor {
    const struct bmp *bmp;
    struct picture *picture;
    size_t at;
    int x, row;
};

/* Null past the end of the file. */
static const uint8_t *take(struct cursor *cursor, size_t size)
{
    if (size > cursor->bmp->data.size - cursor->at)
        return NULL;
    cursor->at += size;
    return cursor->bmp->data.data + cursor->at - size;
}

/* Paints `count` pixels from a pattern of `period`. Some writers run on past the row's end. */
static bool paint(struct cursor *cursor, const uint8_t *pattern, int period, int count)
{
    if (!pattern)
        return false;
    int channels = cursor->picture->channels;
    uint8_t *row = bmp_picture_row(cursor->bmp, cursor->picture, cursor->row);
    for (int i = 0; i < count && cursor->x < cursor->bmp->width; i++, cursor->x++)
        bmp_paint(cursor->bmp, pattern, i % period, row + cursor->x * channels, channels);
    return true;
}

static bool move(struct cursor *cursor, const uint8_t *distance)
{
    if (!distance)
        return false;
    cursor->x = MIN(cursor->x + distance[0], cursor->bmp->width);
    cursor->row += distance[1];
    return true;
}

static bool follow_escape(struct cursor *cursor, int code)
{
    switch (code) {
    case END_OF_ROW:
        cursor->x = 0;
        cursor->row++;
        return true;
    case END_OF_PICTURE:
        cursor->row = cursor->bmp->height;
        return true;
    case MOVE:
        return move(cursor, take(cursor, 2));
    default: /* padded to 2 bytes */
        return paint(cursor, take(cursor, (code * cursor->bmp->depth + 15) / 16 * 2), code, code);
    }
}

/* False if the file ends inside the code. */
static bool follow_code(struct cursor *cursor)
{
    int depth = cursor->bmp->depth;
    const uint8_t *count = take(cursor, 1);
    if (count && *count)
        return paint(cursor, take(cursor, (depth + 7) / 8), depth == 4 ? 2 : 1, *count);
    const uint8_t *code = take(cursor, 1);
    return code && follow_escape(cursor, *code);
}

bool bmp_expand_runs(const struct bmp *bmp, struct picture *picture, struct scanrig_error *error)
{
    struct cursor cursor = {.bmp = bmp, .picture = picture};
    /* The last pixel ends the picture, with or without a code to say so. */
    while (cursor.row + (cursor.x == bmp->width) < bmp->height)
        if (!follow_code(&cursor))
            return error_cut_short(error, "BMP");
    return true;
}
