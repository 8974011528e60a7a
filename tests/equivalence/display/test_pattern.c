/* The test patterns. */
#include "c-model/display/test_pattern.h"

#include "tests/equivalence/bench.h"

static struct test_pattern model;

static const struct bench_port ports[] = {IN(mode), IN(x), IN(y), OUT(rgb), {0}};

static void init(void)
{
    model = (struct test_pattern){0};
}

static void step(void)
{
    test_pattern_step(&model);
}

static uint32_t colour_at(int mode, int x, int y)
{
    model.in.mode = mode;
    model.in.x = x;
    model.in.y = y;
    bench_clock();
    return model.out.rgb;
}

static void landmarks(void)
{
    EXPECT_EQUAL(colour_at(DISPLAY_MODE_BARS, 79, 0), 0xFFFFFF);
    EXPECT_EQUAL(colour_at(DISPLAY_MODE_BARS, 80, 0), 0xFFFF00);
    EXPECT_EQUAL(colour_at(DISPLAY_MODE_BARS, 559, 0), 0x0000FF);
    EXPECT_EQUAL(colour_at(DISPLAY_MODE_RAMP, 0, 0), 0);
    EXPECT_EQUAL(colour_at(DISPLAY_MODE_RAMP, 639, 0), 0xFFFFFF);
    EXPECT_EQUAL(colour_at(DISPLAY_MODE_GRID, 639, 5), 0xFFFFFF);
    EXPECT_EQUAL(colour_at(DISPLAY_MODE_GRID, 33, 33), 0);
}

static void agrees_on_every_column_and_row(void)
{
    for (int mode = 0; mode < 8; mode++) {
        for (int x = 0; x < 640; x++)
            colour_at(mode, x, 1 + bench_random(31));
        for (int y = 0; y < 480; y++)
            colour_at(mode, 1 + bench_random(31), y);
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(landmarks), CASE(agrees_on_every_column_and_row), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
