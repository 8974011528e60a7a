/* The table of sines. */
#include "c-model/colour/carrier_table.h"

#include "tests/equivalence/bench.h"

static struct carrier_table model;

static const struct bench_port ports[] = {IN(phase), OUT(sine), OUT(cosine), {0}};

static void init(void)
{
    carrier_table_init(&model);
}

static void step(void)
{
    carrier_table_step(&model);
}

static void its_power_is_what_the_chroma_filter_needs(void)
{
    double power = 0;
    for (int phase = 0; phase < 256; phase++) {
        model.in.phase = phase;
        bench_clock();
        power += (model.out.sine * model.out.sine + model.out.cosine * model.out.cosine) / 256.0;
        EXPECT(phase != 64 || (model.out.sine == 94 && model.out.cosine == 0));
    }
    EXPECT_WITHIN(power * 17 * 7 / 2 / (1 << 19), 0.998, 1.002);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(its_power_is_what_the_chroma_filter_needs), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
