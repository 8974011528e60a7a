/* Colour from the frame store, against BT.601. */
#include "c-model/display/chroma_reader.h"

#include "tests/equivalence/bench.h"

static struct chroma_reader model;

static const struct bench_port ports[] = {
    IN(luma_read), IN(luma), IN(scan_data), OUT(scan_read), OUT_WHEN(rgb, known), {0}};

static void init(void)
{
    model = (struct chroma_reader){0};
}

static void step(void)
{
    chroma_reader_step(&model);
}

static void expect_channel(int shift, double right)
{
    double clamped = CLAMP(right, 0, 255);
    EXPECT_WITHIN(model.out.rgb >> shift & 0xFF, clamped - 2.5, clamped + 2.5);
}

static void every_colour_is_within_two_levels(void)
{
    for (int round = 0; round < 10000; round++) {
        int luma = bench_random(256), cb = (int)bench_random(256) - 128,
            cr = (int)bench_random(256) - 128;
        for (int clock = 0; clock < 8; clock++) {
            model.in.luma_read = clock == 0;
            model.in.luma = clock == 4 ? luma : (int)bench_random(256);
            model.in.scan_data =
                clock == 5 ? (cr + 128) << 8 | (cb + 128) : (int)bench_random(65536);
            bench_clock();
            EXPECT_EQUAL(model.out.scan_read, clock == 1);
        }
        expect_channel(16, luma + 1.402 * cr);
        expect_channel(8, luma - 0.344 * cb - 0.714 * cr);
        expect_channel(0, luma + 1.772 * cb);
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(every_colour_is_within_two_levels), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
