/* The CRC, against the published check value. */
#include "c-model/link/crc32.h"

#include "tests/equivalence/bench.h"

static struct crc32 model;

static const struct bench_port ports[] = {IN(clear), IN(valid), IN(data), OUT(remainder), {0}};

static void init(void)
{
    model = (struct crc32){0};
    model.in.clear = true;
}

static void step(void)
{
    crc32_step(&model);
}

static void gives_the_check_value(void)
{
    bench_flush(1);
    model.in.clear = false;
    model.in.valid = true;
    for (model.in.data = '1'; model.in.data <= '9'; model.in.data++)
        bench_clock();
    EXPECT_EQUAL((uint32_t)~model.out.remainder, 0xCBF43926);
}

static void agrees_at_random(void)
{
    bench_flush(1);
    for (int clock = 0; clock < 20000; clock++) {
        model.in.clear = bench_one_in(50);
        model.in.valid = bench_one_in(2);
        model.in.data = bench_random(256);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(gives_the_check_value), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
