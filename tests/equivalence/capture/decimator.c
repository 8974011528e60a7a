/* The decimator. */
#include "c-model/capture/decimator.h"

#include "tests/equivalence/bench.h"

static struct decimator model;

static const struct bench_port ports[] = {IN(halve),
                                          IN(in_valid),
                                          IN(in_first),
                                          IN(in_value),
                                          OUT(out_valid),
                                          OUT_WHEN(out_first, out_valid),
                                          OUT_WHEN(out_value, out_valid),
                                          {0}};

static void init(void)
{
    model = (struct decimator){0};
}

static void step(void)
{
    decimator_step(&model);
}

static void send_pixel(int index, int value)
{
    model.in.in_valid = true;
    model.in.in_first = index == 0;
    model.in.in_value = value;
    bench_clock();
    model.in.in_valid = false;
}

static void prime(bool halve)
{
    model.in.halve = halve;
    model.in.in_valid = model.in.in_first = true;
    bench_flush(HALFBAND_TAPS);
}

static void halving_keeps_the_even_pixels_of_a_ramp(void)
{
    prime(true);
    for (int line = 0; line < 4; line++) {
        for (int index = 0; index < 40 + line; index++) {
            send_pixel(index, 16 * index);
            EXPECT(index < 3 || model.out.out_valid == index % 2);
            EXPECT(index < 3 || !model.out.out_valid || model.out.out_first == (index == 3));
            EXPECT(index < 6 || model.out.out_value == 16 * (index - 3));
        }
    }
}

static void agrees_at_random(void)
{
    for (int round = 0; round < 20; round++) {
        prime(round % 2);
        for (int pixel = 0; pixel < 1000; pixel++) {
            send_pixel(bench_random(30), (int)bench_random(3072) - 1536);
            bench_run(bench_random(3));
        }
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(halving_keeps_the_even_pixels_of_a_ramp), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
