/* The frame store, with scan-out, capture and the host all at their busiest. */
/* variant icebreaker: BYTES=131072 */
/* variant ulx3s: BYTES=393216 */
#include "c-model/store/frame_store.h"

#include "tests/equivalence/bench.h"

static struct frame_store model;

static const struct bench_port ports[] = {IN(scan_read),
                                          IN(scan_pair),
                                          IN(side_pair),
                                          OUT_WHEN(side_data, side_known),
                                          IN(capture_valid),
                                          IN(capture_pair),
                                          IN(capture_data),
                                          IN(bus_select),
                                          IN(bus_write),
                                          IN(bus_offset),
                                          IN(bus_wdata),
                                          OUT_WHEN(scan_data, scan_known),
                                          OUT(capture_ready),
                                          OUT(bus_ready),
                                          OUT_WHEN(bus_rdata, bus_known),
                                          {0}};

static void init(void)
{
    frame_store_init(&model, RTL_BYTES);
}

static void settle(void)
{
    frame_store_settle(&model);
}

static void step(void)
{
    frame_store_step(&model);
}

enum { PAIRS = RTL_BYTES / 2, PIXEL_PAIR_CLOCKS = 3 };

static uint32_t pairs_to_capture;

static uint8_t camera_byte(uint32_t offset)
{
    return offset % 253;
}

static void clock_with_video(void)
{
    model.in.scan_read = !model.in.scan_read && !bench_one_in(8);
    model.in.side_pair = bench_random(PAIRS);
    model.in.scan_pair = bench_random(PAIRS);
    if (bench_cycle() % PIXEL_PAIR_CLOCKS == 0 && pairs_to_capture) {
        EXPECT(!model.in.capture_valid); /* or that pair would now be lost */
        uint32_t pair = --pairs_to_capture;
        model.in.capture_valid = true;
        model.in.capture_pair = pair;
        model.in.capture_data = camera_byte(2 * pair) | camera_byte(2 * pair + 1) << 8;
    }
    bench_settle();
    bool taken = model.out.capture_ready;
    bench_clock();
    model.in.capture_valid &= !taken;
}

static uint8_t host_cycle(bool write, uint32_t offset, uint8_t value)
{
    model.in.bus_select = true;
    model.in.bus_write = write;
    model.in.bus_offset = offset;
    model.in.bus_wdata = value;
    do {
        clock_with_video();
        bench_settle();
    } while (!model.out.bus_ready);
    model.in.bus_select = false;
    uint8_t byte = model.out.bus_rdata;
    clock_with_video();
    return byte;
}

static void no_pixel_is_dropped_or_misplaced(void)
{
    /* The camera fills the lower half while the host works in the upper. */
    pairs_to_capture = PAIRS / 2;
    while (pairs_to_capture) {
        uint32_t offset = PAIRS + bench_random(PAIRS);
        uint8_t value = bench_random(256);
        host_cycle(true, offset, value);
        host_cycle(true, offset ^ 1, ~value);
        EXPECT_EQUAL(host_cycle(false, offset, 0), value);
    }
    for (uint32_t offset = 0; offset < PAIRS; offset++)
        EXPECT_EQUAL(host_cycle(false, offset, 0), camera_byte(offset));
}

static void a_write_past_the_end_is_lost(void)
{
    for (uint32_t offset = RTL_BYTES; offset < 1 << 19; offset += 65536) {
        host_cycle(true, offset % 131072, 1);
        host_cycle(true, offset, 2);
        EXPECT_EQUAL(host_cycle(false, offset % 131072, 0), 1);
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(no_pixel_is_dropped_or_misplaced), CASE(a_write_past_the_end_is_lost), {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, step}, argc, argv);
}
