/* The whole sync loop, on video with faults. */
#include "c-model/capture/sync.h"

#include <math.h>

#include "c-model/capture/adc_sampler.h"
#include "tests/equivalence/bench.h"
#include "tests/equivalence/studio.h"

static struct sync model;

static const struct bench_port ports[] = {
    IN(smooth),        IN(standard),     OUT(porch),  OUT(confirmed), OUT(black),
    OUT(depth),        OUT(count),       OUT(offset), OUT(new_line),  OUT(line_locked),
    OUT(period),       OUT(field_start), OUT(line),   OUT(lines),     OUT(whole),
    OUT(field_locked), OUT(interlaced),  OUT(lower),  OUT(is_525),    {0}};

static void init(void)
{
    sync_init(&model, 25125000);
}

static void settle(void)
{
    sync_settle(&model);
}

static void step(void)
{
    sync_step(&model);
}

enum { CLOCK_HZ = 25125000, FIELD = CLOCK_HZ / 50 };

static struct adc_sampler sampler;

static void clock_from(struct studio *studio)
{
    sampler.in.code = studio_next(studio);
    adc_sampler_step(&sampler);
    model.in.smooth = sampler.out.smooth;
    bench_clock();
}

static void lock_within_three_fields(struct studio *studio)
{
    studio->clock_hz = CLOCK_HZ;
    adc_sampler_init(&sampler);
    for (int clock = 0; clock < 3 * FIELD && (clock < FIELD / 3 || !model.out.field_locked);
         clock++)
        clock_from(studio);
    EXPECT(model.out.field_locked && model.out.is_525 == studio->is_525);
    EXPECT_WITHIN(model.out.depth / 512.0, 38.4 * studio->gain - 0.7, 38.4 * studio->gain + 0.7);
}

/* Over a field: how much the timer's idea of the sync edge wanders, in nanoseconds rms. */
static double jitter_of_a_field(struct studio *studio)
{
    double sum = 0, squares = 0, lines = 0;
    do {
        clock_from(studio);
        if (model.out.count == 300 && model.out.line > 23 && model.out.line < 256) {
            double ns = studio->line_us * 1000 + model.out.offset / 32.0 * 1e9 / CLOCK_HZ;
            sum += ns;
            squares += ns * ns;
            lines++;
        }
    } while (!model.out.field_start);
    EXPECT(model.out.whole && lines > 200);
    return sqrt(squares / lines - sum * sum / lines / lines);
}

static void a_protected_tape_with_hum_and_lost_pulses(void)
{
    struct studio studio = {
        .gain = 1, .hum = 0.1, .ppm = 100, .luma = 0.7, .protected = true, .lose_one_in = 30};
    lock_within_three_fields(&studio);
    EXPECT_WITHIN(jitter_of_a_field(&studio), 0, 5);
    EXPECT(model.out.interlaced);
}

static void a_weak_noisy_console_and_then_nothing(void)
{
    struct studio studio = {.is_525 = true,
                            .progressive = true,
                            .gain = 0.2,
                            .offset = 0.25,
                            .noise = 0.006,
                            .ppm = -300,
                            .luma = 0.3};
    lock_within_three_fields(&studio);
    EXPECT_WITHIN(jitter_of_a_field(&studio), 0, 12);
    EXPECT(!model.out.interlaced);

    studio.gain = 0;
    for (int clock = 0; clock < FIELD / 4; clock++)
        clock_from(&studio);
    EXPECT(!model.out.line_locked && !model.out.field_locked);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(a_protected_tape_with_hum_and_lost_pulses),
                                              CASE(a_weak_noisy_console_and_then_nothing),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, step}, argc, argv);
}
