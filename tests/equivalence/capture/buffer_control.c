/* The two buffers. */
#include "c-model/capture/buffer_control.h"

#include "tests/equivalence/bench.h"

static struct buffer_control model;

static const struct bench_port ports[] = {
    IN(restart),     IN(running),      IN(live),   IN(weave),  IN(two),       IN(take),
    IN(field_start), IN(whole),        IN(locked), IN(lower),  IN(rows_done), IN(reading),
    OUT(writing),    OUT(begin_field), OUT(back),  OUT(front), OUT(complete), {0}};

static void init(void)
{
    model = (struct buffer_control){0};
}

static void settle(void)
{
    buffer_control_settle(&model);
}

static void step(void)
{
    buffer_control_step(&model);
}

static void next_field(bool lower, bool whole)
{
    model.in.running = model.in.locked = model.in.rows_done = model.in.field_start = true;
    model.in.lower = lower;
    model.in.whole = whole;
    bench_clock();
    model.in.field_start = false;
}

static void a_weave_is_an_upper_field_and_the_lower_one_right_after_it(void)
{
    model.in.weave = true;
    next_field(true, true);
    EXPECT(!model.out.writing);
    next_field(false, true);
    next_field(true, false); /* the upper field was spoilt */
    EXPECT(!model.out.writing && !model.out.complete);
    next_field(false, true);
    next_field(true, true);
    EXPECT(model.out.writing && !model.out.complete);
    next_field(false, true);
    EXPECT(!model.out.writing && model.out.complete);
    next_field(false, true);
    EXPECT(!model.out.writing && model.out.complete);
}

static void a_buffer_that_is_shown_or_complete_is_never_written(void)
{
    int shown = 0, pictures = 0;
    model.in.two = true;
    for (int clock = 0; clock < 100000; clock++) {
        model.in.restart = bench_one_in(500);
        model.in.running = !bench_one_in(20);
        model.in.live ^= bench_one_in(300);
        model.in.weave ^= model.in.restart;
        model.in.take = bench_one_in(30);
        model.in.field_start = bench_one_in(10);
        model.in.lower = bench_one_in(2);
        model.in.whole = !bench_one_in(10);
        model.in.locked = !bench_one_in(10);
        model.in.rows_done = !bench_one_in(10);
        model.in.reading = 1 << shown;
        bool front = model.out.front;
        bench_clock();
        bench_settle();
        shown = bench_one_in(8) ? front : shown;
        pictures += model.out.front != front;
        EXPECT(!model.out.writing || (model.out.back != shown && !model.out.complete));
    }
    EXPECT(pictures > 500);
    model.in.two = false;
    bench_clock();
    EXPECT(!model.out.front);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(a_weave_is_an_upper_field_and_the_lower_one_right_after_it),
        CASE(a_buffer_that_is_shown_or_complete_is_never_written),
        {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, step}, argc, argv);
}
