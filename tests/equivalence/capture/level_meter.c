/* The level meter. */
#include "c-model/capture/level_meter.h"

#include "tests/equivalence/bench.h"

static struct level_meter model;

static const struct bench_port ports[] = {IN(value), IN(window), IN(keep), OUT(level), {0}};

static void init(void)
{
    model = (struct level_meter){0};
}

static void step(void)
{
    level_meter_step(&model);
}

static void gives_the_mean_of_its_window_when_told_to_keep_it(void)
{
    for (int round = 0; round < 500; round++) {
        int sum = 0, before = model.out.level, base = bench_random(2000);
        bool kept = !bench_one_in(4);
        for (int clock = 0; clock < 70; clock++) {
            model.in.value = base + bench_random(41);
            model.in.window = clock >= 2 && clock < 66;
            model.in.keep = kept && clock == 67;
            sum += model.in.window * model.in.value;
            bench_clock();
        }
        EXPECT_EQUAL(model.out.level, kept ? (sum + 16) / 32 : before);
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(gives_the_mean_of_its_window_when_told_to_keep_it), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
