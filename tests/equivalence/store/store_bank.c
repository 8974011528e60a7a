/* One bank of RAM. */
#include "c-model/store/store_bank.h"

#include "tests/equivalence/bench.h"

static struct store_bank model;

static const struct bench_port ports[] = {IN(address),
                                          IN(write),
                                          IN(wdata),
                                          IN(side_address),
                                          OUT_WHEN(side_rdata, side_known),
                                          OUT_WHEN(rdata, known),
                                          {0}};

static void init(void)
{
    model = (struct store_bank){0};
}

static void step(void)
{
    store_bank_step(&model);
}

enum { BYTES = 65536 };

static void every_byte_is_its_own(void)
{
    for (int pass = 0; pass < 2; pass++) {
        model.in.write = pass == 0;
        for (uint32_t at = 0; at < BYTES; at++) {
            model.in.address = at;
            model.in.wdata = at % 251;
            bench_clock();
            EXPECT(model.in.write || model.out.rdata == at % 251);
        }
    }
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 50000; clock++) {
        model.in.address = bench_random(16) << bench_random(13);
        model.in.side_address = bench_random(16) << bench_random(13);
        model.in.write = bench_one_in(2);
        model.in.wdata = bench_random(256);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(every_byte_is_its_own), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
