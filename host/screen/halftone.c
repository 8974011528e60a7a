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

/* A loop of fixed length becomes vector code at -O2, so the kernel's rows are padded to a batch.
 * The margin keeps them inside the arrays. */
enum { REACH = 6, BATCH = 16, MARGIN = BATCH - REACH };

struct search {
    int stride;
    float *pull, *steps; /* steps: what flipping a pixel would add to it */
    float bell[BATCH];
    float kernel[2 * REACH + 1][BATCH];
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
    for (int i = 0; i < BATCH; i++)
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
        for (int x = 0; x < plane->width; x += BATCH) {
            int at = padded_at(search, x, y);
            float sums[BATCH] = {0};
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

/* Only those ahead, so that a pass meets each pair once. */
static const struct neighbour {
    int x, y;
} neighbours[] = {{1, 0}, {-1, 1}, {0, 1}, {1, 1}};

static int neighbour_of(const struct search *search, int at, struct neighbour neighbour)
{
    return at + neighbour.y * search->stride + neighbour.x;
}

static inline float cost_of_flip(const struct search *search, ptrdiff_t at)
{
    return search->steps[at] * (2 * search->pull[at] + search->steps[at]);
}

/* What flipping `other` costs once `at` is flipped. `overlap` is K at their distance. */
static inline float cost_of_partner(const struct search *search, ptrdiff_t at, ptrdiff_t other,
                                    float overlap)
{
    return cost_of_flip(search, other) + 2 * overlap * search->steps[at] * search->steps[other];
}

/* Flips a pixel, alone or with its best neighbour, if that gains enough. */
static void improve(struct search *search, int at)
{
    float least = 0;
    int partner = at;
    for (const struct neighbour *n = neighbours; n < neighbours + COUNT_OF(neighbours); n++) {
        int other = neighbour_of(search, at, *n);
        float cost = cost_of_partner(search, at, other, search->kernel[REACH + n->y][REACH + n->x]);
        if (cost < least)
            least = cost, partner = other;
    }
    if (cost_of_flip(search, at) + least > -LEAST_GAIN)
        return;
    flip(search, at);
    if (partner != at)
        flip(search, partner);
}

/* Few pixels can gain anything, so a batch is first sifted with vector code. */
static void improve_batch(struct search *search, int first)
{
    float least[BATCH] = {0};
    for (const struct neighbour *n = neighbours; n < neighbours + COUNT_OF(neighbours); n++) {
        ptrdiff_t other = neighbour_of(search, first, *n);
        float overlap = search->kernel[REACH + n->y][REACH + n->x];
        for (ptrdiff_t i = 0; i < BATCH; i++) {
            float cost = cost_of_partner(search, first + i, other + i, overlap);
            least[i] = MIN(cost, least[i]);
        }
    }
    for (int i = 0; i < BATCH; i++)
        if (cost_of_flip(search, first + i) + least[i] <= -LEAST_GAIN)
            improve(search, first + i);
}

static void refine(struct halftone *plane)
{
    struct search search;
    search_init(&search, plane);
    for (int pass = 0; pass < PASSES; pass++)
        for (int y = 0; y < plane->height; y++)
            for (int x = 0; x < plane->width; x += BATCH)
                improve_batch(&search, padded_at(&search, x, y));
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
