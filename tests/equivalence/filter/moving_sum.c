/* The moving sum, at its default length. */
#include "c-model/filter/moving_sum.h"

#include "tests/equivalence/bench.h"

static struct moving_sum model;

static const struct bench_port ports[] = {IN(in), OUT(sum), {0}};

static void init(void)
{
    moving_sum_init(&model, 17);
}

static void step(void)
{
    moving_sum_step(&model);
}

static void an_impulse_stays_for_the_length(void)
{
    for (int clock = 0; clock < 40; clock++) {
        model.in.in = clock == 0 ? -5 : 0;
        bench_clock();
        EXPECT_EQUAL(model.out.sum, clock >= 1 && clock <= 17 ? -5 : 0);
    }
}

static void agrees_while_the_total_wraps(void)
{
    for (int clock = 0; clock < 20000; clock++) {
        model.in.in = (int)bench_random(2500) - 600;
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(an_impulse_stays_for_the_length), CASE(agrees_while_the_total_wraps), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
