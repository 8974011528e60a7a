/* The latch that keeps mode changes between frames. */
#include "c-model/display/frame_latch.h"

#include "tests/equivalence/bench.h"

static struct frame_latch model;

static const struct bench_port ports[] = {IN(wanted),   IN(apply),     IN(frame_end),
                                          OUT(pending), OUT(in_force), {0}};

static void init(void)
{
    frame_latch_init(&model, 1);
}

static void step(void)
{
    frame_latch_step(&model);
}

static void settings_change_only_at_the_end_of_a_frame(void)
{
    int changes = 0;
    for (int clock = 0; clock < 20000; clock++) {
        uint64_t before = model.out.in_force;
        bool asked = model.out.pending;
        model.in.wanted = 2 + clock;
        model.in.apply = bench_one_in(10);
        model.in.frame_end = bench_one_in(10);
        bench_clock();
        EXPECT_EQUAL(model.out.in_force, asked && model.in.frame_end ? model.in.wanted : before);
        changes += model.out.in_force != before;
    }
    EXPECT(changes > 100);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(settings_change_only_at_the_end_of_a_frame),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
