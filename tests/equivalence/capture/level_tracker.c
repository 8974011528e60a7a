/* The level tracker, behind the separator's model. sync.c tries the two in their whole loop. */
#include "c-model/capture/level_tracker.h"

#include "c-model/capture/sync_separator.h"
#include "tests/equivalence/bench.h"

static struct level_tracker model;

static const struct bench_port ports[] = {
    IN(smooth),     IN(low),    IN(age),        IN(new_line), IN(locked), IN(in_picture),
    OUT(threshold), OUT(porch), OUT(confirmed), OUT(black),   OUT(depth), {0}};

static void init(void)
{
    level_tracker_init(&model, 25125000);
    model.in.age = 511;
}

static void step(void)
{
    level_tracker_step(&model);
}

static struct sync_separator separator;

/* Short lines, to save time. Returns whether the pulse was confirmed. */
static bool send_line(int tip, int blanking, int width, int noise)
{
    bool confirmed = false;
    for (int clock = 0; clock < 400; clock++) {
        int level = 8 * (clock >= 20 && clock < 20 + width ? tip : blanking);
        model.in.smooth = separator.in.smooth = level + bench_random(noise + 1);
        model.in.new_line = clock == 103;
        model.in.low = separator.out.low;
        model.in.age = separator.out.age;
        separator.in.threshold = model.out.threshold;
        bench_clock();
        sync_separator_step(&separator);
        confirmed |= model.out.confirmed;
    }
    return confirmed;
}

static void finds_the_levels_and_slices_between_them(void)
{
    sync_separator_init(&separator, 25125000);
    model.in.in_picture = true;
    for (int line = 0; line < 500; line++)
        model.in.locked |= send_line(58, 96, 118, 0);
    EXPECT_EQUAL(model.out.black, 96 * 16);
    EXPECT_EQUAL(model.out.depth / 32, 38 * 16);
    EXPECT_EQUAL(model.out.threshold, 77 * 8);

    EXPECT(!send_line(58, 96, 59, 0));  /* an equalising pulse */
    EXPECT(!send_line(58, 96, 300, 0)); /* a broad one */
    model.in.in_picture = false;
    EXPECT(send_line(60, 200, 118, 0)); /* copy protection */
    EXPECT_EQUAL(model.out.depth / 32, 38 * 16);
}

static void agrees_on_any_levels(void)
{
    sync_separator_init(&separator, 25125000);
    for (int round = 0; round < 12; round++) {
        int tip = bench_random(150), blanking = tip + bench_random(90), noise = bench_random(100);
        for (int line = 0; line < 120; line++) {
            model.in.locked = round % 3 == 0;
            model.in.in_picture = !bench_one_in(10);
            send_line(tip, blanking, round % 2 ? bench_random(250) : 0, noise);
        }
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(finds_the_levels_and_slices_between_them), CASE(agrees_on_any_levels), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
