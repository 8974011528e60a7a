/* The half-band filter. */
#include "c-model/filter/halfband.h"

#include <math.h>
#include <stdlib.h>

#include "tests/equivalence/bench.h"

static struct halfband model;

static const struct bench_port ports[] = {IN(valid), IN(in), OUT_WHEN(out, known), {0}};

static void init(void)
{
    model = (struct halfband){0};
}

static void step(void)
{
    halfband_step(&model);
}

static double gain_at(double cycles_per_sample)
{
    int peak = 0;
    model.in.valid = true;
    for (int clock = 0; clock < 400; clock++) {
        model.in.in = (int16_t)lround(1500 * cos(2 * M_PI * cycles_per_sample * clock));
        bench_clock();
        peak = clock < HALFBAND_TAPS ? 0 : MAX(peak, abs(model.out.out));
    }
    return peak / 1500.0;
}

static void passes_low_and_stops_high(void)
{
    EXPECT_WITHIN(gain_at(0), 1, 1);
    EXPECT_WITHIN(gain_at(0.1), 0.98, 1.06);
    EXPECT_WITHIN(gain_at(0.25), 0.5, 0.5);
    EXPECT_WITHIN(gain_at(0.4), 0, 0.05);
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 20000; clock++) {
        model.in.valid = bench_one_in(2);
        model.in.in = (int)bench_random(3072) - 1536;
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(passes_low_and_stops_high), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
