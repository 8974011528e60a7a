/* The enlarging reader. */
#include "c-model/display/scaled_reader.h"

#include "tests/equivalence/bench.h"
#include "tests/equivalence/raster.h"

static struct scaled_reader model;

static const struct bench_port ports[] = {IN(base),
                                          IN(stride),
                                          IN(x_step),
                                          IN(y_step),
                                          IN(border),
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

static void show_frame(uint32_t base, int stride, int x_step, int y_step, int border)
{
    struct raster raster;
    raster_init(&raster);
    model.in.base = base;
    model.in.stride = stride;
    model.in.x_step = x_step;
    model.in.y_step = y_step;
    model.in.border = border;

    int shown = 0;
    while (!raster.timing.out.frame_end) {
        model.in.x = raster.timing.out.x;
        model.in.y = raster.timing.out.y;
        model.in.scan_data = raster.under_way[2];
        raster_step(&raster, model.out.scan_read, model.out.scan_pair);
        bench_clock();
        if (model.out.visible) {
            int row = shown / VGA_WIDTH * y_step / 256, column = shown % VGA_WIDTH * x_step / 256;
            EXPECT_EQUAL(model.out.pixel, raster_store[2 * (base + row * stride) + column]);
            shown++;
        }
    }
    EXPECT_EQUAL(shown, VGA_WIDTH * (VGA_HEIGHT - 2 * border));
}

static void full_size_and_the_camera(void)
{
    show_frame(0, 320, 256, 256, 0);
    show_frame(0, 256, 205, 152, 24);
}

static void any_settings(void)
{
    for (int frame = 0; frame < 2; frame++)
        show_frame(bench_random(8192), bench_random(512), bench_random(257), bench_random(257),
                   bench_random(240));
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(full_size_and_the_camera), CASE(any_settings), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
