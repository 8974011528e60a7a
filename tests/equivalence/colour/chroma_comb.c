/* The chroma comb. */
#include "c-model/colour/chroma_comb.h"

#include "tests/equivalence/bench.h"

static struct chroma_comb model;

static const struct bench_port ports[] = {IN(in_valid),
                                          IN(in_first),
                                          IN(in_pairs),
                                          OUT(out_valid),
                                          OUT_WHEN(out_first, out_valid),
                                          OUT_WHEN(out_pairs, known),
                                          {0}};

static void init(void)
{
    model = (struct chroma_comb){0};
}

static void step(void)
{
    chroma_comb_step(&model);
}

static void send_pixels(int place, uint32_t bytes)
{
    model.in.in_valid = true;
    model.in.in_first = place == 0;
    bytes_put_le(model.in.in_pairs, 4, bytes);
    bench_clock();
    model.in.in_valid = false;
    bench_clock();
}

static void chroma_that_alternates_cancels_and_luma_is_a_line_late(void)
{
    for (uint32_t line = 0; line < 6; line++) {
        for (uint32_t place = 0; place < 400; place++) {
            send_pixels(place, (line % 2 ? 0x90300000 : 0x70500000) | place % 256 << 8 | line);
            uint32_t right = 0x80400000 | place % 256 << 8 | (line - 1);
            EXPECT(line < 2 || bytes_get_le(model.out.out_pairs, 4) == right);
        }
    }
}

static void agrees_at_random(void)
{
    for (int line = 0; line < 60; line++) {
        for (int place = 0, places = 1 + bench_random(600); place < places; place++) {
            send_pixels(place, bench_random(UINT32_MAX));
            bench_run(bench_random(3));
        }
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(chroma_that_alternates_cancels_and_luma_is_a_line_late), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
