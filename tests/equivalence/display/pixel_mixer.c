/* The mixer. */
#include "c-model/display/pixel_mixer.h"

#include "tests/equivalence/bench.h"

static struct pixel_mixer model;

static const struct bench_port ports[] = {IN(mode),
                                          IN(raster_visible),
                                          IN(raster_hsync),
                                          IN(raster_vsync),
                                          IN(pattern_rgb),
                                          IN(plane_levels),
                                          IN(palette_rgb),
                                          IN(palette_shown),
                                          OUT(video_rgb),
                                          OUT(video_visible),
                                          OUT(video_hsync),
                                          OUT(video_vsync),
                                          {0}};

static void init(void)
{
    model = (struct pixel_mixer){0};
}

static void step(void)
{
    pixel_mixer_step(&model);
}

static void each_mode_has_its_source(void)
{
    static const uint32_t colours[8] = {1, 1, 1, 1, 0x55AAFF, 0x55AAFF, 2, 2};
    model.in.raster_visible = model.in.palette_shown = true;
    model.in.pattern_rgb = 1;
    model.in.palette_rgb = 2;
    model.in.plane_levels = 0x1B;
    for (model.in.mode = 0; model.in.mode < 8; model.in.mode++) {
        bench_run(2);
        EXPECT_EQUAL(model.out.video_rgb, colours[model.in.mode]);
    }
    model.in.mode = 0;
}

static void blanking_is_black_whatever_comes(void)
{
    for (int clock = 0; clock < 20000; clock++) {
        model.in.mode = bench_random(8);
        model.in.raster_visible = bench_one_in(2);
        model.in.raster_hsync = bench_one_in(2);
        model.in.raster_vsync = bench_one_in(2);
        model.in.pattern_rgb = bench_random(1 << 24);
        model.in.plane_levels = bench_random(64);
        model.in.palette_rgb = bench_random(1 << 24);
        model.in.palette_shown = bench_one_in(2);
        bench_clock();
        EXPECT(model.out.video_visible || model.out.video_rgb == 0);
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(each_mode_has_its_source), CASE(blanking_is_black_whatever_comes), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
