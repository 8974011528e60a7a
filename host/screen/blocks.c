/* The block layout: where its bits lie, and which selector suits a block. */
#include "host/screen/blocks.h"

#include <limits.h>
#include <stdlib.h>

#include "host/base/bytes.h"
#include "host/screen/screen.h"

enum { SIDE = 4, BLUE = 2, SELECTORS = 4 };
enum { BLUE_BITS = 76800, RED_GREEN_SELECTORS = 115200, BLUE_SELECTORS = 124800 }; /* addresses */

static const struct halftone_choice selected[SELECTORS] = {
    {0, 85}, {85, 170}, {170, 255}, {0, 255}};

struct place {
    int byte, shift;
};

static struct place place_of_bit(int channel, int x, int y)
{
    int group = (y * SCREEN_WIDTH + x) / 8;
    return (struct place){channel == BLUE ? BLUE_BITS + group : 2 * group + channel, 7 - x % 8};
}

static struct place place_of_selector(int channel, int x, int y)
{
    int block = y / SIDE * (SCREEN_WIDTH / SIDE) + x / SIDE;
    if (channel == BLUE)
        return (struct place){BLUE_SELECTORS + block / 4, 6 - 2 * (block % 4)};
    return (struct place){RED_GREEN_SELECTORS + block / 2, 6 - 4 * channel - 2 * (block % 2)};
}

int blocks_colour_at(const uint8_t *data, int x, int y)
{
    int colour = 0;
    for (int channel = 0; channel < 3; channel++) {
        struct place bit = place_of_bit(channel, x, y), selector = place_of_selector(channel, x, y);
        struct halftone_choice choice = selected[data[selector.byte] >> selector.shift & 3];
        colour =
            colour << 2 | (data[bit.byte] >> bit.shift & 1 ? choice.high : choice.low) / LEVEL_STEP;
    }
    return colour;
}

/* Dithering leaves two errors: what lies outside the two levels is lost, most visibly if it is all
 * on one side, and what lies between them turns into grain. The weights were fitted on photos and
 * screenshots. Either way, a selector that holds the block exactly costs nothing. */
static int estimate_cost(const uint8_t *corner, struct halftone_choice choice, bool dither)
{
    int lost = 0, lost_squares = 0, grain = 0, rounded_squares = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        int wanted = corner[i / SIDE * SCREEN_WIDTH + i % SIDE];
        int held = CLAMP(wanted, choice.low, choice.high);
        int up = choice.high - held, down = held - choice.low;
        int rounded = abs(wanted - held) + MIN(up, down);
        lost += wanted - held;
        lost_squares += (wanted - held) * (wanted - held);
        grain += up * down;
        rounded_squares += rounded * rounded;
    }
    return dither ? 10 * lost_squares + 2 * lost * lost + grain : rounded_squares;
}

static int choose_selector(const uint8_t *corner, bool dither)
{
    int best = 0, least = INT_MAX;
    for (int selector = 0; selector < SELECTORS; selector++) {
        int cost = estimate_cost(corner, selected[selector], dither);
        if (cost < least)
            least = cost, best = selector;
    }
    return best;
}

void blocks_encode(struct halftone *plane, int channel, bool dither, uint8_t *data)
{
    for (int y = 0; y < SCREEN_HEIGHT; y += SIDE) {
        for (int x = 0; x < SCREEN_WIDTH; x += SIDE) {
            int selector = choose_selector(plane->wanted + y * SCREEN_WIDTH + x, dither);
            struct place place = place_of_selector(channel, x, y);
            data[place.byte] |= selector << place.shift;
            for (int i = 0; i < SIDE * SIDE; i++)
                plane->choices[(y + i / SIDE) * SCREEN_WIDTH + x + i % SIDE] = selected[selector];
        }
    }
    halftone_solve(plane, dither);
    for (int y = 0; y < SCREEN_HEIGHT; y++) {
        for (int x = 0; x < SCREEN_WIDTH; x++) {
            struct place place = place_of_bit(channel, x, y);
            data[place.byte] |= plane->bits[y * SCREEN_WIDTH + x] << place.shift;
        }
    }
}
