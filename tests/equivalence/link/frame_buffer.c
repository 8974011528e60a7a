/* The frame buffer: only whole, checked frames come out, and in order. */
#include "c-model/link/frame_buffer.h"

#include "c-model/link/crc32.h"
#include "tests/equivalence/bench.h"
#include "tests/equivalence/traffic.h"

static struct frame_buffer model;

static const struct bench_port ports[] = {IN(in_valid),
                                          IN(in_data),
                                          IN(in_end),
                                          IN(out_ready),
                                          OUT(out_valid),
                                          OUT_WHEN(out_end, out_valid),
                                          OUT_WHEN(out_data, has_byte),
                                          OUT(dropped),
                                          {0}};

static void init(void)
{
    frame_buffer_init(&model);
}

static void step(void)
{
    frame_buffer_step(&model);
}

static int16_t expected[1 << 16]; /* a ring of bytes, with -1 for end marks */
static uint16_t expected_in, expected_out;
static int odds_of_reading; /* 0: never */

static void clock_and_read(void)
{
    model.in.out_ready = odds_of_reading && bench_one_in(odds_of_reading);
    if (model.in.out_ready && model.out.out_valid) {
        EXPECT(expected_out != expected_in);
        EXPECT_EQUAL(model.out.out_end ? -1 : model.out.out_data, expected[expected_out++]);
    }
    bench_clock();
    model.in.in_valid = model.in.in_end = false;
}

/* Returns whether the buffer kept it. */
static bool send_frame(size_t size, bool damage)
{
    uint8_t bytes[3000];
    traffic_fill(bytes, size);
    uint32_t remainder = CRC32_START;
    for (size_t at = 0; at < size; at++)
        remainder = crc32_add(remainder, bytes[at]);
    bytes_put_le(bytes + size, 4, ~remainder);
    if (damage)
        bytes[bench_random(size + 4)] ^= 1 << bench_random(8);

    for (size_t at = 0; at < size + 4; at++) {
        model.in.in_valid = true;
        model.in.in_data = bytes[at];
        clock_and_read();
    }
    model.in.in_end = true;
    clock_and_read();
    bool kept = !model.out.dropped;
    for (size_t at = 0; kept && at <= size; at++)
        expected[expected_in++] = at < size ? bytes[at] : -1;
    clock_and_read();
    return kept;
}

static void drain(void)
{
    odds_of_reading = 1;
    for (int clock = 0; clock < 3 * LINK_BUFFER_BYTES; clock++)
        clock_and_read();
    EXPECT_EQUAL(expected_out, expected_in);
}

static void damaged_and_empty_frames_vanish(void)
{
    odds_of_reading = 1;
    for (int frame = 0; frame < 400; frame++) {
        size_t size = bench_random(12);
        bool damage = bench_one_in(3);
        EXPECT_EQUAL(send_frame(size, damage), !damage && size > 0);
        drain();
    }
}

static void a_frame_that_does_not_fit_vanishes(void)
{
    odds_of_reading = 0;
    EXPECT(!send_frame(LINK_BUFFER_BYTES - 4, false));
    EXPECT(send_frame(LINK_BUFFER_BYTES - 5, false));
    EXPECT(!send_frame(1, false));
    drain();
    EXPECT(send_frame(1, false));
    drain();
}

static void a_slow_reader_loses_only_whole_frames(void)
{
    int kept = 0;
    for (int frame = 0; frame < 600; frame++) {
        odds_of_reading = 1 + frame / 100;
        kept += send_frame(1 + bench_random(520), bench_one_in(10));
    }
    drain();
    EXPECT_WITHIN(kept, 100, 500);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(damaged_and_empty_frames_vanish),
                                              CASE(a_frame_that_does_not_fit_vanishes),
                                              CASE(a_slow_reader_loses_only_whole_frames),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
