/* Gain control. */
#include "c-model/capture/gain_control.h"

#include "tests/equivalence/bench.h"

static struct gain_control model;

static const struct bench_port ports[] = {
    IN(field_start),         IN(depth),     IN(contrast), IN(setup),
    OUT_WHEN(gain, settled), OUT(pedestal), {0}};

static void init(void)
{
    gain_control_init(&model);
}

static void step(void)
{
    gain_control_step(&model);
}

static double gain_for(double depth_codes, int contrast, bool setup)
{
    model.in.depth = (uint16_t)(depth_codes * 128);
    model.in.contrast = contrast;
    model.in.setup = setup;
    model.in.field_start = true;
    bench_clock();
    model.in.field_start = false;
    bench_run(14);
    EXPECT(model.out.settled);
    return model.out.gain / 512.0;
}

static void white_comes_to_255_at_any_level(void)
{
    for (int codes = 7; codes < 78; codes++) {
        EXPECT_WITHIN(gain_for(codes, 437, false) * codes * 700 / 300, 254, 255.5);
        EXPECT_EQUAL(model.out.pedestal, 0);
        EXPECT_WITHIN(gain_for(codes, 437, true) * codes * 92.5 / 40, 254, 255.5);
        EXPECT_EQUAL(model.out.pedestal, (int)(16 * codes * 7.5 / 40));
    }
}

static void agrees_at_random(void)
{
    for (int round = 0; round < 3000; round++)
        gain_for(bench_random(32768) / 128.0, bench_random(1024), bench_one_in(2));
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(white_comes_to_255_at_any_level), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
