/* The divider, at its default size. */
#include "c-model/filter/divider.h"

#include "tests/equivalence/bench.h"

static struct divider model;

static const struct bench_port ports[] = {
    IN(start), IN(part), IN(whole), OUT(done), OUT_WHEN(fraction, done), {0}};

static void init(void)
{
    divider_init(&model, 8);
}

static void step(void)
{
    divider_step(&model);
}

static uint32_t divide(uint32_t part, uint32_t whole, int clocks)
{
    model.in.start = true;
    model.in.part = part;
    model.in.whole = whole;
    bench_clock();
    model.in.start = false;
    model.in.part = bench_random(4096);
    bench_run(clocks);
    return model.out.fraction;
}

static void known_fractions(void)
{
    EXPECT_EQUAL(divide(1, 3, 8), 85);
    EXPECT_EQUAL(divide(4094, 4095, 8), 255);
    EXPECT_EQUAL(divide(0, 1, 8), 0);
    EXPECT_EQUAL(divide(7, 7, 8), 255);
    EXPECT_EQUAL(divide(4095, 1, 8), 255);
    EXPECT_EQUAL(divide(0, 0, 8), 255);
}

static void agrees_at_random_and_when_restarted(void)
{
    for (int round = 0; round < 10000; round++)
        divide(bench_random(4096) >> bench_random(4), bench_random(4096), bench_random(14));
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(known_fractions), CASE(agrees_at_random_and_when_restarted), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
