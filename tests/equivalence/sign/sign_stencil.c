/* The masks of the effects. */
#include "c-model/sign/sign_stencil.h"

#include "tests/equivalence/bench.h"

static struct sign_stencil model;

static const struct bench_port ports[] = {IN(motion), IN(level), IN(width), IN(x),
                                          IN(y),      OUT(open), {0}};

static void init(void)
{
    model = (struct sign_stencil){0};
}

static void settle(void)
{
    sign_stencil_settle(&model);
}

static void step(void)
{
    sign_stencil_step(&model);
}

/* Of 32 rows, between two columns of a panel 64 wide. */
static int count_open(int motion, int level, int left, int right)
{
    int count = 0;
    model.in.motion = motion;
    model.in.level = level;
    model.in.width = 64;
    for (model.in.x = left; model.in.x < right; model.in.x++) {
        for (model.in.y = 0; model.in.y < 32; model.in.y++) {
            bench_clock();
            bench_settle();
            count += model.out.open;
        }
    }
    return count;
}

static void each_effect_has_its_shape(void)
{
    EXPECT_EQUAL(count_open(SIGN_MOTION_WIPE_IN, 10, 0, 10), 320);
    EXPECT_EQUAL(count_open(SIGN_MOTION_WIPE_IN, 10, 10, 64), 0);
    EXPECT_EQUAL(count_open(SIGN_MOTION_WIPE_OUT, 10, 0, 11), 32);
    EXPECT_EQUAL(count_open(SIGN_MOTION_CURTAIN, 5, 27, 37), 320);
    EXPECT_EQUAL(count_open(SIGN_MOTION_CURTAIN, 5, 0, 64), 320);
    EXPECT_EQUAL(count_open(SIGN_MOTION_BLINK, 3, 0, 64), 0);
    EXPECT_EQUAL(count_open(SIGN_MOTION_BLINK, 4, 0, 64), 2048);
    for (int level = 32; level < 256; level += 32)
        for (int left = 0; left < 64; left += 16)
            EXPECT_WITHIN(count_open(SIGN_MOTION_DISSOLVE, level, left, left + 16) - 2 * level, -40,
                          40);
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 30000; clock++) {
        model.in.motion = bench_random(8);
        model.in.level = bench_random(256);
        model.in.width = bench_random(256);
        model.in.x = bench_random(256);
        model.in.y = bench_random(64);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(each_effect_has_its_shape), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, step}, argc, argv);
}
