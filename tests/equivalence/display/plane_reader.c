/* The mono and blocks layouts, against the host's own rendering of the same bytes. */
#include "c-model/display/plane_reader.h"

#include "host/screen/screen.h"
#include "tests/equivalence/bench.h"
#include "tests/equivalence/raster.h"

static struct plane_reader model;

static const struct bench_port ports[] = {IN(mono),
                                          IN(x),
                                          IN(y),
                                          IN(scan_data),
                                          OUT(scan_read),
                                          OUT_WHEN(scan_pair, scan_read),
                                          OUT_WHEN(levels, visible),
                                          {0}};

static void init(void)
{
    model = (struct plane_reader){0};
    model.in.y = -1;
}

static void step(void)
{
    plane_reader_step(&model);
}

static void show_frame(enum scanrig_layout layout)
{
    struct raster raster;
    raster_init(&raster);
    struct scanrig_screen screen = {layout, VGA_WIDTH, VGA_HEIGHT, .data = raster_store};
    for (int index = 0; index < 64; index++)
        screen.palette[index][0] = layout == SCANRIG_MONO ? 63 * index : index;
    struct picture truth;
    struct scanrig_error error;
    EXPECT(screen_render(&screen, &truth, &error));

    model.in.mono = layout == SCANRIG_MONO;
    const uint8_t *rgb = truth.pixels;
    while (!raster.timing.out.frame_end) {
        model.in.x = raster.timing.out.x;
        model.in.y = raster.timing.out.y;
        model.in.scan_data = raster.under_way[2];
        raster_step(&raster, model.out.scan_read, model.out.scan_pair);
        bench_clock();
        if (model.out.visible) {
            EXPECT_EQUAL(model.out.levels, rgb[0]);
            rgb += 3;
        }
    }
    EXPECT_EQUAL(rgb - truth.pixels, 3 * VGA_WIDTH * VGA_HEIGHT);
    picture_destroy(&truth);
}

static void a_frame_of_blocks_and_then_one_of_mono(void)
{
    show_frame(SCANRIG_BLOCKS);
    show_frame(SCANRIG_MONO);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(a_frame_of_blocks_and_then_one_of_mono), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
