/* The enlarging reader. */
#include "c-model/display/scaled_reader.h"

#include "tests/equivalence/bench.h"
#include "tests/equivalence/raster.h"

static struct scaled_reader model;

static const struct bench_port ports[] = {IN(base),
                                          IN(stride),
                                          IN(interleave),
                                          IN(x_step),
                                          IN(y_step),
                                          IN(top),
                                          IN(bottom),
                                          IN(x),
                                          IN(y),
                                          IN(scan_data),
                                          OUT(scan_read),
                                          OUT_WHEN(scan_pair, scan_read),
                                          OUT_WHEN(pixel, visible),
                                          OUT(in_picture),
                                          {0}};

static void init(void)
{
    model = (struct scaled_reader){0};
    model.in.y = -1;
}

static void step(void)
{
    scaled_reader_step(&model);
}

static void show_frame(int interleave, int x_step, int y_step, int top, int bottom)
{
    struct raster raster;
    raster_init(&raster);
    model.in.base = bench_random(8192);
    model.in.stride = bench_random(512);
    model.in.interleave = interleave;
    model.in.x_step = x_step;
    model.in.y_step = y_step;
    model.in.top = top;
    model.in.bottom = bottom;

    int shown = 0;
    while (!raster.timing.out.frame_end) {
        model.in.x = raster.timing.out.x;
        model.in.y = raster.timing.out.y;
        model.in.scan_data = raster.under_way[2];
        raster_step(&raster, model.out.scan_read, model.out.scan_pair);
        bench_clock();
        if (model.out.visible && raster.timing.out.x >= 0) {
            int row = shown / VGA_WIDTH * y_step / 256, column = shown % VGA_WIDTH * x_step / 256;
            uint32_t pair = model.in.base + row * model.in.stride + column / 2 * interleave;
            EXPECT_EQUAL(model.out.pixel, raster_store[2 * pair + column % 2]);
            shown++;
        }
    }
    EXPECT_EQUAL(shown, VGA_WIDTH * (bottom - top));
}

static void full_size_and_the_camera(void)
{
    show_frame(1, 256, 256, 0, 480);
    show_frame(2, 205, 152, 24, 456);
}

static void any_settings(void)
{
    show_frame(bench_random(4), bench_random(257), bench_random(257), bench_random(240),
               241 + bench_random(240));
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(full_size_and_the_camera), CASE(any_settings), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
