/* The reset generator. */
#include "c-model/rig/reset_generator.h"

#include "tests/equivalence/bench.h"

static struct reset_generator model;

static const struct bench_port ports[] = {IN(locked), OUT(reset), {0}};

static void init(void)
{
    reset_generator_init(&model);
}

static void step(void)
{
    reset_generator_step(&model);
}

static void reset_lasts_256_clocks_after_each_loss_of_lock(void)
{
    for (int round = 0; round < 50; round++) {
        model.in.locked = false;
        bench_run(1 + bench_random(5));
        model.in.locked = true;
        int span = bench_random(600);
        for (int clock = 1; clock < span; clock++) {
            bench_clock();
            EXPECT(clock < 3 || model.out.reset == (clock < 258));
        }
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(reset_lasts_256_clocks_after_each_loss_of_lock),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
