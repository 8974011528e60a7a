/* Whether two pictures show different scenes, or only different noise. In each block of 8x8, the
 * difference has a mean and a spread. The median spread measures the noise, and a block that stands
 * well out of it by either figure is a change. */
#include "host/server/feed/change.h"

#include <math.h>
#include <stdlib.h>

#include "host/base/bytes.h"

enum { SIDE = 8 };
/* In levels. More spread than MOST_NOISE all over is a new scene, not a noisy one. */
enum { MOST_NOISE = 24, MEAN_MARGIN = 3, SPREAD_MARGIN = 10 };

static void compare_block(const struct picture *before, const struct picture *after, int left,
                          int top, int channel, double *mean, double *spread)
{
    int sum = 0, squares = 0, count = SIDE * SIDE;
    for (int y = top; y < top + SIDE; y++) {
        const uint8_t *old = picture_at(before, left, y) + channel;
        const uint8_t *new = picture_at(after, left, y) + channel;
        for (int at = 0; at < SIDE * after->channels; at += after->channels) {
            int difference = new[at] - old[at];
            sum += difference;
            squares += difference * difference;
        }
    }
    *mean = fabs((double)sum / count);
    *spread = sqrt((double)squares / count - *mean * *mean);
}

bool change_is_seen(const struct picture *before, const struct picture *after)
{
    if (before->width != after->width || before->height != after->height ||
        before->channels != after->channels || MIN(after->width, after->height) < SIDE)
        return true;
    int census[MOST_NOISE + 1] = {0}, blocks = 0;
    double most_mean = 0, most_spread = 0;
    for (int y = 0; y < after->height; y += SIDE) {
        for (int x = 0; x < after->width; x += SIDE) {
            for (int channel = 0; channel < after->channels; channel++, blocks++) {
                double mean, spread;
                compare_block(before, after, MIN(x, after->width - SIDE),
                              MIN(y, after->height - SIDE), channel, &mean, &spread);
                census[MIN((int)lround(spread), MOST_NOISE)]++;
                most_mean = MAX(most_mean, mean);
                most_spread = MAX(most_spread, spread);
            }
        }
    }
    int noise = 0;
    for (int below = census[0]; 2 * below < blocks;)
        below += census[++noise];
    return noise == MOST_NOISE || most_mean > MEAN_MARGIN + noise ||
           most_spread > SPREAD_MARGIN + 2 * noise;
}
