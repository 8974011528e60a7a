/* The delay line, at every length. */
#include "c-model/filter/delay_line.h"

#include "tests/equivalence/bench.h"

static struct delay_line model;

static const struct bench_port ports[] = {IN(length), IN(in), OUT_WHEN(out, known), {0}};

static void init(void)
{
    model = (struct delay_line){0};
    model.in.length = 2;
}

static void step(void)
{
    delay_line_step(&model);
}

static void delays_by_its_length(void)
{
    for (int length = 2; length < DELAY_LINE_RING; length++) {
        model.in.length = length;
        for (int clock = 0; clock < 100; clock++) {
            model.in.in = 40503 * bench_cycle() % 65536;
            bench_clock();
            EXPECT(!model.out.known || model.out.out == 40503 * (bench_cycle() - length) % 65536);
        }
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(delays_by_its_length), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
