/* The clamp and the gain. */
#include "c-model/capture/level_scaler.h"

#include "tests/equivalence/bench.h"

static struct level_scaler model;

static const struct bench_port ports[] = {IN(black),
                                          IN(gain),
                                          IN(brightness),
                                          IN(in_valid),
                                          IN(in_first),
                                          IN(in_value),
                                          OUT(out_valid),
                                          OUT(out_first),
                                          OUT_WHEN(out_level, out_valid),
                                          {0}};

static void init(void)
{
    model = (struct level_scaler){0};
}

static void step(void)
{
    level_scaler_step(&model);
}

static int level_of(int code)
{
    model.in.in_valid = true;
    model.in.in_value = 4 * code;
    bench_run(3);
    return model.out.out_level;
}

static void black_is_0_and_white_is_255_and_nothing_wraps(void)
{
    model.in.black = 96 * 16;
    model.in.gain = 255 * 512 / 90;
    EXPECT(level_of(96) == 0 && level_of(126) == 85 && level_of(186) == 255);
    EXPECT(level_of(-128) == 0 && level_of(383) == 255);
    model.in.brightness = -20;
    EXPECT_EQUAL(level_of(126), 65);
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 50000; clock++) {
        model.in.black = bench_random(4096);
        model.in.gain = bench_random(16384) >> bench_random(6);
        model.in.brightness = (int8_t)bench_random(256);
        model.in.in_valid = bench_one_in(2);
        model.in.in_first = bench_one_in(2);
        model.in.in_value = (int)bench_random(4096) - 2048;
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(black_is_0_and_white_is_255_and_nothing_wraps), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
