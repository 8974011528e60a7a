/* Sync separation. */
#include "c-model/capture/sync_separator.h"

#include <math.h>

#include "tests/equivalence/bench.h"

static struct sync_separator model;

static const struct bench_port ports[] = {IN(smooth), IN(threshold),
                                          OUT(low),   OUT(age),
                                          OUT(pulse), OUT_WHEN(fraction, pulse),
                                          OUT(broad), {0}};

static void init(void)
{
    sync_separator_init(&model, 25125000);
}

static void step(void)
{
    sync_separator_step(&model);
}

enum { BLANKING = 768, TIP = 464, SLICE = 616, RAMP = 8 };

static int pulses, broads;
static double edge; /* where the last pulse was found to have begun */

/* A pulse with ramps for edges, as smoothing makes them. Its falling edge is at clock `at`. */
static void send_pulse(double at, double width_us)
{
    pulses = broads = 0;
    model.in.threshold = SLICE;
    for (int clock = 0; clock < 800; clock++) {
        double inside = MIN(clock - at, at + width_us * 25.125 - clock) / RAMP + 0.5;
        model.in.smooth = lround(BLANKING - (BLANKING - TIP) * CLAMP(inside, 0, 1));
        bench_clock();
        pulses += model.out.pulse;
        broads += model.out.broad;
        if (model.out.pulse)
            edge = clock - model.out.age - 1 + model.out.fraction / 32.0;
    }
}

static void edges_are_timed_to_a_32nd_of_a_clock(void)
{
    for (int step = 0; step < 100; step++) {
        double at = 20 + step / 100.0;
        send_pulse(at, 4.7);
        EXPECT_WITHIN(edge - at, -0.05, 0.02);
    }
}

static void pulses_are_sorted_by_width(void)
{
    send_pulse(20, 2.35);
    EXPECT(pulses == 0 && broads == 0);
    send_pulse(20, 4.7);
    EXPECT(pulses == 1 && broads == 0);
    send_pulse(20, 27.3);
    EXPECT(pulses == 1 && broads == 1);
}

static void agrees_on_a_random_walk(void)
{
    for (int clock = 0; clock < 200000; clock++) {
        model.in.smooth = model_clamp(model.in.smooth + (int)bench_random(201) - 100, 0, 2047);
        if (bench_one_in(300))
            model.in.threshold = bench_random(2048);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(edges_are_timed_to_a_32nd_of_a_clock),
                                              CASE(pulses_are_sorted_by_width),
                                              CASE(agrees_on_a_random_walk),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
