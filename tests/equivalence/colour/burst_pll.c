/* The burst PLL, in a loop with an ideal burst. A line takes 32 clocks here, and counts as
 * a whole. */
#include "c-model/colour/burst_pll.h"

#include <math.h>

#include "tests/equivalence/bench.h"

static struct burst_pll model;

static const struct bench_port ports[] = {IN(new_line),
                                          IN(is_525),
                                          IN(measured),
                                          IN(found),
                                          IN(burst_u),
                                          IN(burst_v),
                                          IN(present),
                                          IN(band_358),
                                          OUT(step),
                                          OUT(locked),
                                          OUT(swinging),
                                          OUT(v_inverted),
                                          OUT(steady),
                                          OUT_WHEN(size_u, steady),
                                          {0}};

static void init(void)
{
    burst_pll_init(&model, 25125000);
}

static void step(void)
{
    burst_pll_step(&model);
}

enum { CLOCK_HZ = 25125000, BENCH_LINE = 32 };

static double ahead; /* the carrier's phase less the camera's, in turns */
static bool inverted;

static void send_line(double hertz, bool swings, double size)
{
    inverted = swings && !inverted;
    double angle = 2 * M_PI * ((!swings ? 0.5 : inverted ? 0.625 : 0.375) - ahead);
    model.in.burst_u = (int16_t)lround(size * cos(angle));
    model.in.burst_v = (int16_t)lround(size * sin(angle));
    model.in.found = size > 0;
    for (int clock = 0; clock < BENCH_LINE; clock++) {
        model.in.new_line = clock == 0;
        model.in.measured = clock == 2;
        bench_clock();
        int clocks = clock < BENCH_LINE - 1 ? 1 : (model.in.is_525 ? 1597 : 1608) - clock;
        ahead += clocks * (model.out.step % (1 << 24) / 16777216.0 - hertz / CLOCK_HZ);
    }
}

static void lock_to(double hertz, bool is_525, bool swings, double size)
{
    model.in.present = false;
    send_line(hertz, swings, 0);
    model.in.present = true;
    model.in.is_525 = is_525;
    model.in.band_358 = hertz < 4e6;
    ahead = bench_random(100) / 100.0;
    for (int line = 0; line < 400; line++)
        send_line(hertz, swings, size);
    for (int line = 0; line < 20; line++) {
        send_line(hertz, swings, line < 9 ? 0 : size); /* vertical blanking */
        EXPECT(model.out.locked && model.out.swinging == swings &&
               model.out.v_inverted == inverted);
    }
    EXPECT_WITHIN(remainder(ahead, 1) * 360, -3, 3);
}

static void locks_to_each_system_strong_or_weak_and_off_frequency(void)
{
    for (int ppm = -200; ppm <= 200; ppm += 200) {
        double off = 1 + ppm * 1e-6, size = ppm < 0 ? 42 : 210;
        lock_to(PAL_SUBCARRIER_HZ * off, false, true, size);
        lock_to(NTSC_SUBCARRIER_HZ * off, true, false, size);
        lock_to(PAL_SUBCARRIER_HZ * off, true, true, size);
        lock_to(PAL_M_SUBCARRIER_HZ * off, true, true, size);
        lock_to(PAL_N_SUBCARRIER_HZ * off, false, true, size);
    }
}

static void a_burst_of_random_phase_kills_the_colour(void)
{
    lock_to(PAL_SUBCARRIER_HZ, false, true, 210);
    for (int line = 0; line < 3000; line++) {
        ahead = bench_random(1000) / 1000.0;
        send_line(PAL_SUBCARRIER_HZ, false, bench_random(1000));
        EXPECT(line < 300 || !model.out.locked);
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(locks_to_each_system_strong_or_weak_and_off_frequency),
        CASE(a_burst_of_random_phase_kills_the_colour),
        {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
