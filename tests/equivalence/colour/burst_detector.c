/* The burst detector. */
#include "c-model/colour/burst_detector.h"

#include <math.h>

#include "tests/equivalence/bench.h"

static struct burst_detector model;

static const struct bench_port ports[] = {IN(gate),
                                          IN(u),
                                          IN(v),
                                          IN(least),
                                          IN(locked),
                                          OUT(measured),
                                          OUT_WHEN(found, measured),
                                          OUT_WHEN(burst_u, measured),
                                          OUT_WHEN(burst_v, measured),
                                          OUT(present),
                                          OUT(band_358),
                                          {0}};

static void init(void)
{
    burst_detector_init(&model);
}

static void step(void)
{
    burst_detector_step(&model);
}

/* A burst in the other band turns by 854 kHz against the carrier, and is weaker. */
static void send_lines(int lines, int size, bool is_358)
{
    model.in.least = 38;
    model.in.locked = true;
    for (int clock = 0; clock < 40 * lines; clock++) {
        bool tuned = model.out.band_358 == is_358;
        double angle = tuned ? 2.3 : clock * 2 * M_PI * 0.854 / 25.125,
               length = tuned ? size : size / 2.0;
        model.in.gate = clock % 40 == 0;
        model.in.u = (int16_t)lround(length * cos(angle));
        model.in.v = (int16_t)lround(length * sin(angle));
        bench_clock();
    }
}

static void finds_the_band_and_holds_it_through_vertical_blanking(void)
{
    for (int is_358 = 1; is_358 >= 0; is_358--) {
        send_lines(150, 105, is_358);
        EXPECT(model.out.present && model.out.band_358 == is_358);
        send_lines(11, 0, is_358);
        EXPECT(model.out.present && model.out.band_358 == is_358);
    }
    send_lines(100, 15, false);
    EXPECT(!model.out.present);
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 200000; clock++) {
        int size = 1024 >> clock / 10000 % 5;
        model.in.gate = bench_one_in(30);
        model.in.u = (int)bench_random(2 * size) - size;
        model.in.v = (int)bench_random(2 * size) - size;
        model.in.least = bench_random(256);
        model.in.locked = !bench_one_in(20);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(finds_the_band_and_holds_it_through_vertical_blanking), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
