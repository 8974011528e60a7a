/* Pairing pixels. */
#include "c-model/capture/pixel_pairer.h"

#include <string.h>

#include "tests/equivalence/bench.h"

static struct pixel_pairer model;

static const struct bench_port ports[] = {IN(rgb),
                                          IN(in_valid),
                                          IN(in_first),
                                          IN(in_pixel),
                                          OUT(out_valid),
                                          OUT_WHEN(out_first, out_valid),
                                          OUT_WHEN(out_pairs, out_valid),
                                          {0}};

static void init(void)
{
    model = (struct pixel_pairer){0};
}

static void step(void)
{
    pixel_pairer_step(&model);
}

static void send_pixel(bool first, uint32_t pixel)
{
    model.in.in_valid = true;
    model.in.in_first = first;
    bytes_put_le(model.in.in_pixel, 3, pixel);
    bench_clock();
    model.in.in_valid = false;
}

static void the_bytes_of_each_format(void)
{
    send_pixel(true, 0x030201);
    send_pixel(false, 0x060504);
    EXPECT(model.out.out_valid && model.out.out_first);
    EXPECT(memcmp(model.out.out_pairs, (uint8_t[]){1, 4, 2, 3}, 4) == 0);
    model.in.rgb = true;
    send_pixel(false, 0x030201);
    send_pixel(false, 0x060504);
    EXPECT(model.out.out_valid && !model.out.out_first);
    EXPECT(memcmp(model.out.out_pairs, (uint8_t[]){1, 4, 2, 5, 3, 6}, 6) == 0);
}

static void agrees_at_random(void)
{
    for (int pixel = 0; pixel < 20000; pixel++) {
        model.in.rgb ^= bench_one_in(50);
        send_pixel(pixel == 0 || bench_one_in(9), bench_random(1 << 24));
        bench_run(bench_random(3));
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(the_bytes_of_each_format), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
