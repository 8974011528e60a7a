/* 256 colours chosen for a picture: the group of pixels with the most spread is cut in two at its
 * mean, again and again, and each group gives its mean colour. */
#include "host/screen/palette.h"

#include <string.h>

#include "host/base/bytes.h"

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
    picture_destroy(&copy);
    return true;
}
