/* The palette. */
#include "c-model/display/palette.h"

#include "tests/equivalence/bench.h"

static struct palette model;

static const struct bench_port ports[] = {
    IN(bus_select), IN(bus_write),  IN(bus_offset),       IN(bus_wdata),
    IN(index),      OUT(bus_ready), OUT_WHEN(rgb, known), {0}};

static void init(void)
{
    model = (struct palette){0};
}

static void step(void)
{
    palette_step(&model);
}

static void holds_all_reds_then_greens_then_blues(void)
{
    model.in.bus_select = model.in.bus_write = true;
    for (model.in.bus_offset = 0; model.in.bus_offset < 1024; model.in.bus_offset++) {
        model.in.bus_wdata = model.in.bus_offset + model.in.bus_offset / 256;
        bench_clock();
    }
    model.in.bus_select = false;
    for (int index = 0; index < 254; index++) {
        model.in.index = index;
        bench_clock();
        EXPECT_EQUAL(model.out.rgb, index * 0x010101 + 0x000102);
    }
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 30000; clock++) {
        model.in.bus_select = bench_one_in(2);
        model.in.bus_write = bench_one_in(2);
        model.in.bus_offset = bench_random(1024);
        model.in.bus_wdata = bench_random(256);
        model.in.index = bench_random(256);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(holds_all_reds_then_greens_then_blues), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
