/* The clock and the error count. */
/* variant slow: CLOCK_HZ=102400 */
/* variant icebreaker: CLOCK_HZ=25125000 */
#include "c-model/rig/health.h"

#include "tests/equivalence/bench.h"

static struct health model;

static const struct bench_port ports[] = {IN(link_error), OUT(tick),        OUT(uptime),
                                          OUT(heartbeat), OUT(link_errors), {0}};

static void init(void)
{
    health_init(&model, RTL_CLOCK_HZ);
}

static void step(void)
{
    health_step(&model);
}

static void counts_hundredths_and_errors(void)
{
    int errors = 0, ticks = MIN(300, 600000 / (RTL_CLOCK_HZ / 100));
    for (int clock = 0; clock <= ticks * (RTL_CLOCK_HZ / 100); clock++) {
        model.in.link_error = bench_one_in(100);
        errors += model.in.link_error;
        bench_clock();
    }
    EXPECT_EQUAL(model.out.uptime, ticks % 256);
    EXPECT_EQUAL(model.out.link_errors, errors % 256);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(counts_hundredths_and_errors), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
