/* Halftoning one channel: error diffusion gives a first answer, and a search improves it.
 *
 * The cost of an answer is the energy of its blurred error. With `pull` being the error blurred
 * twice, changing one pixel by d changes the cost by 2 d pull + d d K(0), where K is the kernel of
 * the double blur. So a change is cheap to judge, and only an accepted one needs K applied. */
#include "host/screen/halftone.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"

#define EYE_SIGMA 1.3 /* of the blur, in pixels */

/* A change that gains less is not worth the work. K(0) is 1, and a step is 85 or 255. */
enum { PASSES = 3, LEAST_GAIN = 100 };

/* Rows of the kernel are padded to whole vectors, and the margin keeps them inside the arrays. */
enum { REACH = 6, KERNEL_ROW = 16, MARGIN = KERNEL_ROW - REACH };

struct search {
    int stride;
    float *pull, *steps; /* steps: what flipping a pixel would add to it */
    float bell[KERNEL_ROW];
    float kernel[2 * REACH + 1][KERNEL_ROW];
};

static size_t padded_count(const struct halftone *plane)
{
    return (size_t)(plane->width + 2 * MARGIN) * (plane->height + 2 * MARGIN);
}

bool halftone_init(struct halftone *plane, int width, int height, struct scanrig_error *error)
{
    size_t count = (size_t)width * height;
    *plane = (struct halftone){.width = width, .height = height};
    plane->wanted = malloc(count);
    plane->choices = malloc(count * sizeof *plane->choices);
    plane->bits = malloc(count);
    plane->work = malloc(2 * padded_count(plane) * sizeof *plane->work);
    if (plane->wanted && plane->choices && plane->bits && plane->work)
        return true;
    halftone_destroy(plane);
    return error_no_memory(error);
}

void halftone_destroy(struct halftone *plane)
{
    free(plane->wanted);
    free(plane->choices);
    free(plane->bits);
    free(plane->work);
    *plane = (struct halftone){0};
}

static bool is_nearer_high(struct halftone_choice choice, float value)
{
    return 2 * value > choice.low + choice.high;
}

/* Such a pixel is left alone, which keeps bars black and exact pictures exact. */
static bool is_exact(const struct halftone *plane, int i)
{
    return plane->wanted[i] == plane->choices[i].low || plane->wanted[i] == plane->choices[i].high;
}

/* Returns the error to pass on. It is limited, so that what no choice can reach does not smear. */
static float choose(struct halftone *plane, int i, float owed)
{
    struct halftone_choice choice = plane->choices[i];
    float value = plane->wanted[i] + owed, limit = MAX(choice.high - choice.low, LEVEL_STEP);
    plane->bits[i] = is_nearer_high(choice, is_exact(plane, i) ? plane->wanted[i] : value);
    float miss = value - halftone_shown(plane, i);
    return CLAMP(miss, -limit, limit);
}

/* Sierra's lightest filter, to and fro. It starts 0.8 dB closer than Floyd and Steinberg's. */
static void diffuse(struct halftone *plane)
{
    int width = plane->width, stride = width + 2;
    memset(plane->work, 0, (size_t)stride * (plane->height + 1) * sizeof *plane->work);
    for (int y = 0; y < plane->height; y++) {
        int ahead = y % 2 ? -1 : 1;
        float *here = plane->work + y * stride + 1, *below = here + stride, miss = 0;
        for (int x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += ahead) {
            miss = choose(plane, y * width + x, here[x] + miss / 2);
            below[x - ahead] += miss / 4;
            below[x] += miss / 4;
        }
    }
}

static void add_scaled(float *restrict to, const float *restrict from, float factor)
{
    for (int i = 0; i < KERNEL_ROW; i++)
        to[i] += factor * from[i];
}

static int padded_at(const struct search *search, int x, int y)
{
    return (y + MARGIN) * search->stride + x + MARGIN;
}

/* Along one axis, whose neighbours lie `spacing` apart. */
static void blur(const struct search *search, const struct halftone *plane, const float *from,
                 float *to, int spacing)
{
    for (int y = 0; y < plane->height; y++) {
        for (int x = 0; x < plane->width; x += KERNEL_ROW) {
            int at = padded_at(search, x, y);
            float sums[KERNEL_ROW] = {0};
            for (int tap = -REACH; tap <= REACH; tap++)
                add_scaled(sums, from + at + tap * spacing, search->bell[REACH + tap]);
            memcpy(to + at, sums, sizeof sums);
        }
    }
}

static void search_init(struct search *search, const struct halftone *plane)
{
    *search = (struct search){.stride = plane->width + 2 * MARGIN,
                              .pull = plane->work,
                              .steps = plane->work + padded_count(plane)};
    for (int i = -REACH; i <= REACH; i++)
        search->bell[REACH + i] = (float)exp(-i * i / (4 * EYE_SIGMA * EYE_SIGMA));
    for (int row = 0; row <= 2 * REACH; row++)
        add_scaled(search->kernel[row], search->bell, search->bell[row]);
    memset(plane->work, 0, 2 * padded_count(plane) * sizeof *plane->work);
    for (int y = 0, i = 0; y < plane->height; y++)
        for (int x = 0; x < plane->width; x++, i++)
            search->pull[padded_at(search, x, y)] = halftone_shown(plane, i) - plane->wanted[i];
    blur(search, plane, search->pull, search->steps, 1);
    blur(search, plane, search->steps, search->pull, search->stride);
    for (int y = 0, i = 0; y < plane->height; y++) {
        for (int x = 0; x < plane->width; x++, i++) {
            int span = is_exact(plane, i) ? 0 : plane->choices[i].high - plane->choices[i].low;
            search->steps[padded_at(search, x, y)] = plane->bits[i] ? -span : span;
        }
    }
}

static void flip(struct search *search, int at)
{
    float step = search->steps[at];
    search->steps[at] = -step;
    float *corner = search->pull + at - REACH * search->stride - REACH;
    for (int row = 0; row <= 2 * REACH; row++)
        add_scaled(corner + row * search->stride, search->kernel[row], step);
}

/* Flips a pixel, alone or with a neighbour, if that lowers the cost. Each pair is met once a pass.
 */
static void improve(struct search *search, int at)
{
    static const struct {
        int x, y;
    } neighbours[] = {{1, 0}, {-1, 1}, {0, 1}, {1, 1}};
    float step = search->steps[at];
    if (step == 0)
        return;
    float alone = step * (2 * search->pull[at] + step), best = MIN(alone, 0);
    int partner = at;
    for (size_t n = 0; n < COUNT_OF(neighbours); n++) {
        int other = at + neighbours[n].y * search->stride + neighbours[n].x;
        float overlap = search->kernel[REACH + neighbours[n].y][REACH + neighbours[n].x];
        float other_step = search->steps[other];
        float both = alone + other_step * (2 * (search->pull[other] + step * overlap) + other_step);
        if (both < best)
            best = both, partner = other;
    }
    if (best > -LEAST_GAIN)
        return;
    flip(search, at);
    if (partner != at)
        flip(search, partner);
}

static void refine(struct halftone *plane)
{
    struct search search;
    search_init(&search, plane);
    for (int pass = 0; pass < PASSES; pass++)
        for (int y = 0; y < plane->height; y++)
            for (int x = 0; x < plane->width; x++)
                improve(&search, padded_at(&search, x, y));
    for (int y = 0, i = 0; y < plane->height; y++)
        for (int x = 0; x < plane->width; x++, i++)
            if (!is_exact(plane, i))
                plane->bits[i] = search.steps[padded_at(&search, x, y)] < 0;
}

void halftone_solve(struct halftone *plane, bool dither)
{
    if (dither) {
        diffuse(plane);
        refine(plane);
    } else {
        for (int i = 0; i < plane->width * plane->height; i++)
            plane->bits[i] = is_nearer_high(plane->choices[i], plane->wanted[i]);
    }
}
