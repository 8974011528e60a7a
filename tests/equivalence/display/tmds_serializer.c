/* The DVI serializer. The bench's clock is the fast one. */
#include "c-model/display/tmds_serializer.h"

#include "tests/equivalence/bench.h"

static struct tmds_serializer model;

static const struct bench_port ports[] = {
    IN(symbols), OUT_WHEN(first, running), OUT_WHEN(second, running), {0}};

static void init(void)
{
    model = (struct tmds_serializer){0};
}

static void step(void)
{
    tmds_serializer_step(&model);
}

static void symbols_come_out_low_bit_first_beside_the_clock(void)
{
    uint64_t bits = 0;
    uint32_t earlier = 0;
    for (int pixel = 0; pixel < 5000; pixel++) {
        uint32_t symbols = bench_random(1 << 30);
        for (int clock = 0; clock < 5; clock++) {
            /* Only the middle clock may matter: that is the margin for skew between the clocks. */
            model.in.symbols = clock == 2 ? symbols : bench_random(1 << 30);
            bench_clock();
            bits = bits >> 2 & 0x3FCFF3FCFF;
            for (int lane = 0; lane < 4; lane++) {
                uint64_t pair = (model.out.first >> lane & 1) | (model.out.second >> lane & 1) << 1;
                bits |= pair << (10 * lane + 8);
            }
            if (clock == 1 && pixel > 0)
                EXPECT_EQUAL(bits, 0x1FULL << 30 | earlier);
        }
        earlier = symbols;
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(symbols_come_out_low_bit_first_beside_the_clock),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
