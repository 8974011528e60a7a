/* ADC sampling. */
#include "c-model/capture/adc_sampler.h"

#include "tests/equivalence/bench.h"

static struct adc_sampler model;

static const struct bench_port ports[] = {IN(code),
                                          IN(sync_pin_n),
                                          IN(use_pin),
                                          IN(field_start),
                                          OUT(sample),
                                          OUT(smooth),
                                          OUT_WHEN(clipped, field_seen),
                                          {0}};

static void init(void)
{
    adc_sampler_init(&model);
}

static void step(void)
{
    adc_sampler_step(&model);
}

static bool field_clips(int code)
{
    for (int clock = 0; clock < 30; clock++) {
        model.in.code = clock == 10 ? code : 100;
        model.in.field_start = clock == 29;
        bench_clock();
    }
    return model.out.clipped;
}

static void smooths_eight_and_reports_clipping(void)
{
    field_clips(100);
    EXPECT(field_clips(255) && !field_clips(254) && field_clips(0) && !field_clips(1));
    EXPECT_EQUAL(model.out.smooth, 800);
    model.in.use_pin = true;
    bench_run(20);
    EXPECT_EQUAL(model.out.smooth, 8 * 58);
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 20000; clock++) {
        model.in.code = bench_random(256);
        model.in.sync_pin_n ^= bench_one_in(6);
        model.in.use_pin ^= bench_one_in(100);
        model.in.field_start = bench_one_in(100);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(smooths_eight_and_reports_clipping), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
