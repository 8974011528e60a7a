/* The TMDS encoder, against the virtual monitor's decoder. */
#include "c-model/display/tmds_encoder.h"

#include "sim/parts/tmds_decoder.h"
#include "tests/equivalence/bench.h"

static struct tmds_encoder model;

static const struct bench_port ports[] = {IN(visible), IN(data), IN(control), OUT(symbol), {0}};

static void init(void)
{
    tmds_encoder_init(&model);
}

static void step(void)
{
    tmds_encoder_step(&model);
}

static int disparity;

static void send(bool visible, int value)
{
    struct tmds_encoder_in earlier = model.in;
    model.in = (struct tmds_encoder_in){visible, value, value % 4};
    bench_clock();
    struct tmds_symbol symbol = tmds_decode(model.out.symbol, &disparity);
    EXPECT(symbol.is_legal && symbol.is_control == !earlier.visible);
    EXPECT_EQUAL(symbol.value, earlier.visible ? earlier.data : earlier.control);
}

static void black_alternates_as_the_standard_has_it(void)
{
    static const int symbols[] = {0x354, 0x100, 0x3FF, 0x100, 0x3FF};
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        send(true, 0);
        EXPECT_EQUAL(model.out.symbol, symbols[i]);
    }
}

static void a_flat_line_of_any_level_stays_balanced(void)
{
    for (int level = 0; level < 256; level++)
        for (int x = 0; x < 100; x++)
            send(x > 0, level);
}

static void random_video_stays_balanced(void)
{
    for (int clock = 0; clock < 100000; clock++)
        send(!bench_one_in(300), bench_random(256));
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(black_alternates_as_the_standard_has_it),
                                              CASE(a_flat_line_of_any_level_stays_balanced),
                                              CASE(random_video_stays_balanced),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
