/* The VGA raster, counted over two frames. */
#include "c-model/display/vga_timing.h"

#include "tests/equivalence/bench.h"

static struct vga_timing model;

static const struct bench_port ports[] = {OUT(x),     OUT(y),         OUT(hsync),
                                          OUT(vsync), OUT(frame_end), {0}};

static void init(void)
{
    vga_timing_init(&model);
}

static void step(void)
{
    vga_timing_step(&model);
}

static void two_frames_have_the_standard_counts(void)
{
    long visible = 0, hsync = 0, vsync = 0, ends = 0;
    for (int clock = 0; clock < 2 * 800 * 525; clock++) {
        bool was_vsync = model.out.vsync, was_hsync = model.out.hsync;
        bench_clock();
        visible += model.out.x >= 0 && model.out.y >= 0;
        hsync += model.out.hsync;
        vsync += model.out.vsync;
        ends += model.out.frame_end;
        EXPECT(model.out.vsync == was_vsync || (model.out.hsync && !was_hsync));
    }
    EXPECT_EQUAL(visible, 2 * 640 * 480);
    EXPECT_EQUAL(hsync, 2 * 96 * 525);
    EXPECT_EQUAL(vsync, 2 * 2 * 800);
    EXPECT_EQUAL(ends, 2);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(two_frames_have_the_standard_counts), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
