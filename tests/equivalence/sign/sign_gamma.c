/* The curve from levels to light. */
#include "c-model/sign/sign_gamma.h"

#include <math.h>

#include "tests/equivalence/bench.h"

static struct sign_gamma model;

static const struct bench_port ports[] = {IN(level), OUT(light), {0}};

static void init(void)
{
    model = (struct sign_gamma){0};
}

static void step(void)
{
    sign_gamma_step(&model);
}

static void rises_with_every_level_as_cie_lightness_does(void)
{
    for (int level = 0, below = -1; level < 256; level++, below = model.out.light) {
        model.in.level = level;
        bench_clock();
        double share = model.out.light / 4095.0;
        double lightness = share > 0.008856 ? 116 * cbrt(share) - 16 : 903.3 * share;
        EXPECT(model.out.light > below);
        EXPECT_WITHIN(lightness - level / 2.55, -3, 3);
    }
    EXPECT_EQUAL(model.out.light, 4095);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(rises_with_every_level_as_cie_lightness_does),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
