/* The register file, with part of one setting readable. */
/* variant default: SETTINGS_BYTES=4 READ_BACK=3840 */
#include "c-model/bus/register_file.h"

#include "tests/equivalence/bench.h"

static struct register_file model;

static const struct bench_port ports[] = {IN(bus_select),
                                          IN(bus_write),
                                          IN(bus_offset),
                                          IN(bus_wdata),
                                          IN(status),
                                          OUT(bus_ready),
                                          OUT_WHEN(bus_rdata, bus_ready),
                                          OUT(settings),
                                          OUT(written),
                                          {0}};

static void init(void)
{
    register_file_init(&model, (const uint8_t[4]){0x81}, RTL_SETTINGS_BYTES, 3);
    bytes_put_le(model.read_back, RTL_SETTINGS_BYTES, RTL_READ_BACK);
}

static void step(void)
{
    register_file_step(&model);
}

static uint8_t cycle(bool write, uint8_t offset, uint8_t value)
{
    model.in.bus_select = true;
    model.in.bus_write = write;
    model.in.bus_offset = offset;
    model.in.bus_wdata = value;
    bench_clock();
    model.in.bus_select = false;
    EXPECT(model.out.bus_ready);
    return model.out.bus_rdata;
}

static void settings_are_written_and_status_is_read(void)
{
    model.in.status[2] = 77;
    EXPECT_EQUAL(cycle(false, LINK_STATUS_OFFSET + 2, 0), 77);
    EXPECT_EQUAL(cycle(false, LINK_STATUS_OFFSET + 3, 0), 0);
    cycle(false, 0, 1);
    EXPECT_EQUAL(model.out.settings[0], 0x81);
    cycle(true, 1, 0x76);
    EXPECT_EQUAL(cycle(false, 1, 0), 0x06);
    cycle(true, 3, 55);
    EXPECT(model.out.settings[3] == 55 && model.out.written == 1 << 3);
}

static void agrees_at_random(void)
{
    for (int round = 0; round < 10000; round++) {
        model.in.status[bench_random(3)] = bench_random(256);
        cycle(bench_one_in(2), bench_random(256) & (bench_one_in(4) ? 0xFF : 0x87),
              bench_random(256));
        bench_run(bench_random(3));
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(settings_are_written_and_status_is_read), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
