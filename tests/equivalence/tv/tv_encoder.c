/* The TV output's levels. */
#include "c-model/tv/tv_encoder.h"

#include "tests/equivalence/bench.h"

static struct tv_encoder model;

static const struct bench_port ports[] = {IN(ntsc),       IN(video_rgb), IN(video_visible),
                                          IN(video_sync), OUT(code),     {0}};

static void init(void)
{
    tv_encoder_init(&model);
}

static void step(void)
{
    tv_encoder_step(&model);
}

static int millivolts(bool ntsc, bool visible, bool sync, uint32_t rgb)
{
    model.in = (struct tv_encoder_in){ntsc, visible, sync, rgb};
    bench_run(3);
    return (model.out.code - 75) * 4;
}

static void levels_are_within_half_a_code_of_the_standards(void)
{
    static const int right[2][4] = {{-300, 0, 0, 700}, {-286, 0, 54, 714}};
    for (int ntsc = 0; ntsc < 2; ntsc++) {
        EXPECT_WITHIN(millivolts(ntsc, false, true, 0) - right[ntsc][0], -2, 2);
        EXPECT_WITHIN(millivolts(ntsc, false, false, 0xFFFFFF) - right[ntsc][1], -2, 2);
        EXPECT_WITHIN(millivolts(ntsc, true, false, 0) - right[ntsc][2], -2, 2);
        EXPECT_WITHIN(millivolts(ntsc, true, false, 0xFFFFFF) - right[ntsc][3], -2, 2);
    }
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 20000; clock++) {
        model.in = (struct tv_encoder_in){bench_one_in(2), !bench_one_in(4), bench_one_in(4),
                                          bench_random(1 << 24)};
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(levels_are_within_half_a_code_of_the_standards), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
