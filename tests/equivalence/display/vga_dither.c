/* The ordered dither in front of the VGA pins. */
#include "c-model/display/vga_dither.h"

#include "tests/equivalence/bench.h"

static struct vga_dither model;

static const struct bench_port ports[] = {IN(video_rgb),
                                          IN(video_hsync),
                                          IN(video_vsync),
                                          OUT(vga_rgb),
                                          OUT(vga_hsync_n),
                                          OUT(vga_vsync_n),
                                          {0}};

static void init(void)
{
    vga_dither_init(&model);
}

static void step(void)
{
    vga_dither_step(&model);
}

static void start_frame(void)
{
    model.in.video_hsync = model.in.video_vsync = true;
    bench_flush(2);
    model.in.video_hsync = model.in.video_vsync = false;
}

static void a_tile_averages_to_its_level_and_exact_levels_stay_flat(void)
{
    start_frame();
    for (int level = 0; level < 256; level++) {
        int sum = 0;
        model.in.video_rgb = level << 8;
        for (int clock = 0; clock < 4 * 5; clock++) {
            model.in.video_hsync = clock % 5 == 4;
            bench_clock();
            sum += model.in.video_hsync ? 0 : model.out.vga_rgb / 4 * 85;
            EXPECT(level % 85 != 0 || model.out.vga_rgb == level / 85 * 4);
        }
        EXPECT_WITHIN(sum / 16.0, level - 4, level + 4);
    }
}

static void agrees_at_random(void)
{
    start_frame();
    for (int clock = 0; clock < 30000; clock++) {
        model.in.video_rgb = bench_random(1 << 24);
        model.in.video_hsync = bench_one_in(10);
        model.in.video_vsync = bench_one_in(200);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(a_tile_averages_to_its_level_and_exact_levels_stay_flat), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
