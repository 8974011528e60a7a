/* Resampling. */
#include "c-model/capture/resampler.h"

#include "tests/equivalence/bench.h"

static struct resampler model;

static const struct bench_port ports[] = {
    IN(enable), IN(value),      IN(start),      IN(offset),
    IN(gap),    OUT(out_valid), OUT(out_first), OUT_WHEN(out_value, out_valid),
    {0}};

static void init(void)
{
    resampler_init(&model);
}

static void step(void)
{
    resampler_step(&model);
}

static void a_ramp_is_read_at_each_pixels_exact_place(void)
{
    model.in.enable = true;
    for (int offset = 0; offset < 32; offset++) {
        double step = 2 + bench_random(1000) / 500.0;
        model.in.gap = (uint16_t)((step - 1) * 16384);
        model.in.offset = offset;
        for (int clock = 0, pixel = -1; clock < 100; clock++) {
            model.in.start = clock == 0;
            model.in.value = 32 * clock - 1600;
            bench_clock();
            EXPECT_EQUAL(model.out.out_first, clock == 3);
            if (model.out.out_valid && clock >= 3) {
                double right = offset + 32 * step * ++pixel - 1600;
                EXPECT_WITHIN(model.out.out_value, right - 1.1, right);
            }
        }
        for (; model.in.value > -1500; model.in.value -= 100) /* no step that overflows */
            bench_clock();
    }
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 50000; clock++) {
        model.in.enable = !bench_one_in(200);
        model.in.start = bench_one_in(100);
        model.in.value = (int)bench_random(2048) - 512;
        model.in.offset = bench_random(32);
        model.in.gap = bench_random(65536);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(a_ramp_is_read_at_each_pixels_exact_place), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
