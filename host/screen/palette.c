/* 256 colours chosen for a picture: the group of pixels with the most spread is cut in two at its
 * mean, again and again, and each group gives its mean colour. */
#include "host/screen/palette.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"

enum { GREEN = 1 };
enum { MOST_OWED = 32 }; /* so that a colour beyond the palette's reach does not smear */

struct group {
    uint8_t (*pixels)[3];
    int64_t count;
    double mean[3];
    int widest;    /* the channel with the most spread */
    double spread; /* its sum of squared distances from the mean */
};

static struct group measure(uint8_t (*pixels)[3], int64_t count)
{
    struct group group = {.pixels = pixels, .count = count};
    for (int c = 0; c < 3; c++) {
        int64_t sum = 0, squares = 0;
        for (int64_t i = 0; i < count; i++)
            sum += pixels[i][c], squares += pixels[i][c] * pixels[i][c];
        group.mean[c] = (double)sum / (double)count;
        double spread = (double)(squares * count - sum * sum) / (double)count;
        if (spread > group.spread)
            group.spread = spread, group.widest = c;
    }
    return group;
}

/* Moves the pixels with no channel above `limits` to the front, and counts them. */
static int64_t partition(const struct group *group, const int limits[3])
{
    int64_t front = 0;
    for (int64_t i = 0; i < group->count; i++) {
        uint8_t pixel[3];
        memcpy(pixel, group->pixels[i], 3);
        memmove(group->pixels[i], group->pixels[front], 3);
        memcpy(group->pixels[front], pixel, 3);
        front += (pixel[0] <= limits[0]) & (pixel[1] <= limits[1]) & (pixel[2] <= limits[2]);
    }
    return front;
}

/* False if all the pixels fall on one side. */
static bool cut(struct group *group, const int limits[3], struct group *rest)
{
    int64_t front = partition(group, limits);
    if (front == 0 || front == group->count)
        return false;
    *rest = measure(group->pixels + front, group->count - front);
    *group = measure(group->pixels, front);
    return true;
}

static bool cut_widest(struct group *groups, int count)
{
    struct group *widest = groups;
    for (struct group *group = groups; group < groups + count; group++)
        if (group->spread > widest->spread)
            widest = group;
    int limits[3] = {255, 255, 255};
    limits[widest->widest] = (int)widest->mean[widest->widest];
    return cut(widest, limits, &groups[count]);
}

/* By green first, which lets a search for the nearest colour stop early. */
static int compare_colours(const void *left, const void *right)
{
    const uint8_t *a = left, *b = right;
    return (a[GREEN] - b[GREEN]) * 65536 + (a[0] - b[0]) * 256 + (a[2] - b[2]);
}

bool palette_choose(const struct picture *picture, uint8_t palette[PALETTE_COLOURS][3],
                    struct scanrig_error *error)
{
    static const int black[3] = {0};
    struct picture copy;
    if (!picture_convert(picture, PICTURE_RGB, &copy, error))
        return false;
    struct group groups[PALETTE_COLOURS];
    groups[0] = measure((uint8_t(*)[3])copy.pixels, (int64_t)copy.width * copy.height);
    int count = 1 + cut(&groups[0], black, &groups[1]);
    while (count < PALETTE_COLOURS && cut_widest(groups, count))
        count++;
    for (int i = 0; i < PALETTE_COLOURS; i++)
        for (int c = 0; c < 3; c++)
            palette[i][c] = (uint8_t)(groups[MIN(i, count - 1)].mean[c] + 0.5);
    qsort(palette, PALETTE_COLOURS, 3, compare_colours);
    picture_destroy(&copy);
    return true;
}

static int square(int value)
{
    return value * value;
}

/* Walks both ways from a guess, until green alone is further off than the best so far. */
static int find_nearest(uint8_t (*palette)[3], const int rgb[3], int guess)
{
    int nearest = guess, least = INT_MAX;
    for (int way = 1; way >= -1; way -= 2) {
        for (int i = guess; i >= 0 && i < PALETTE_COLOURS; i += way) {
            int green = palette[i][GREEN] - rgb[GREEN];
            if (green * way >= 0 && square(green) >= least)
                break;
            int distance =
                square(green) + square(palette[i][0] - rgb[0]) + square(palette[i][2] - rgb[2]);
            if (distance < least)
                least = distance, nearest = i;
        }
    }
    return nearest;
}

/* `owed` is the error that earlier pixels have passed on. It becomes this pixel's own.
 * A colour that the palette holds is kept, so that bars and flat areas stay clean. */
static int map_pixel(uint8_t (*palette)[3], const uint8_t *pixel, float owed[3], int guess)
{
    int rgb[3];
    for (int c = 0; c < 3; c++) {
        owed[c] = CLAMP(pixel[c] + owed[c], 0, 255);
        rgb[c] = (int)(owed[c] + 0.5F);
    }
    uint8_t(*held)[3] = bsearch(pixel, palette, PALETTE_COLOURS, 3, compare_colours);
    int index = held ? (int)(held - palette) : find_nearest(palette, rgb, guess);
    for (int c = 0; c < 3; c++)
        owed[c] = held ? 0 : CLAMP(owed[c] - palette[index][c], -MOST_OWED, MOST_OWED);
    return index;
}

bool palette_map(const struct picture *picture, uint8_t palette[PALETTE_COLOURS][3], bool dither,
                 uint8_t *indices, struct scanrig_error *error)
{
    int width = picture->width, stride = width + 2, index = 0;
    float(*rows)[3] = calloc(2 * (size_t)stride, sizeof *rows);
    if (!rows)
        return error_no_memory(error);
    for (int y = 0; y < picture->height; y++) {
        int ahead = y % 2 ? -1 : 1;
        float(*here)[3] = rows + y % 2 * stride + 1, (*below)[3] = rows + (y + 1) % 2 * stride + 1;
        memset(below - 1, 0, stride * sizeof *rows);
        for (int x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += ahead) {
            index = map_pixel(palette, picture_at(picture, x, y), here[x], index);
            indices[y * width + x] = index;
            for (int c = 0; dither && c < 3; c++) { /* Sierra's lightest filter */
                here[x + ahead][c] += here[x][c] / 2;
                below[x - ahead][c] += here[x][c] / 4;
                below[x][c] += here[x][c] / 4;
            }
        }
    }
    free(rows);
    return true;
}
