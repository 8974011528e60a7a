/* The TV raster and its sync pulses, over a frame of each standard. */
/* variant icebreaker: CLOCK_HZ=25125000 */
/* variant ulx3s: CLOCK_HZ=25000000 */
#include "c-model/tv/tv_timing.h"

#include "tests/equivalence/bench.h"

static struct tv_timing model;

static const struct bench_port ports[] = {
    IN(ntsc),     OUT_WHEN(x, running),    OUT_WHEN(y, running),     OUT_WHEN(pattern_x, visible),
    OUT(visible), OUT_WHEN(sync, running), OUT_WHEN(lower, running), OUT(field_end),
    {0}};

static void init(void)
{
    tv_timing_init(&model, RTL_CLOCK_HZ);
}

static void step(void)
{
    tv_timing_step(&model);
}

struct counts {
    int line_pulses, equalising, broad, ends;
    double picture_lines;
};

static struct counts count_frame(int lines, double line_us, double picture_us)
{
    struct counts counts = {0};
    long frame = (long)lines * model_clocks(RTL_CLOCK_HZ, (int)(line_us * 1000));
    for (long clock = 0, low = 0; clock < frame; clock++) {
        bench_clock();
        double us = (double)low * 1e6 / RTL_CLOCK_HZ;
        if (low && !model.out.sync) {
            counts.equalising += us > 2.25 && us < 2.4;
            counts.line_pulses += us > 4.65 && us < 4.75;
            counts.broad += us > 27.05 && us < 27.35;
        }
        low = model.out.sync ? low + 1 : 0;
        counts.ends += model.out.field_end;
        counts.picture_lines += model.out.visible * 1e6 / RTL_CLOCK_HZ / picture_us;
        EXPECT(!model.out.visible || (!model.out.sync && model.out.pattern_x < 640));
    }
    return counts;
}

static void pal(void)
{
    struct counts counts = count_frame(625, 64, 51.95);
    EXPECT(counts.broad == 10 && counts.equalising == 20 && counts.ends == 2);
    EXPECT_EQUAL(counts.line_pulses, 610);
    EXPECT_WITHIN(counts.picture_lines, 574.7, 575.3);
}

static void ntsc(void)
{
    model.in.ntsc = true;
    struct counts counts = count_frame(525, 63.556, 52.9);
    EXPECT(counts.broad == 12 && counts.equalising == 24 && counts.ends == 2);
    EXPECT_EQUAL(counts.line_pulses, 507);
    EXPECT_WITHIN(counts.picture_lines, 479.7, 480.3);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(pal), CASE(ntsc), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
