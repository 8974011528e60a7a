/* The shifter, with MOSI looped back to MISO through the I/O registers. */
#include "c-model/card/card_spi.h"

#include "tests/equivalence/bench.h"

enum { CLOCK_HZ = 25125000 };

static struct card_spi model;
static bool pin;
static long rose_at, shortest_period;

static const struct bench_port ports[] = {
    IN(slow),      IN(selected), IN(start),   IN(one_bit),  IN(sent),     IN(sum),
    IN(sum_heard), IN(sd_miso),  OUT(idle),   OUT(heard),   OUT(aligned), OUT(crc7),
    OUT(crc16),    OUT(sd_cs_n), OUT(sd_sck), OUT(sd_mosi), {0}};

static void init(void)
{
    card_spi_init(&model, CLOCK_HZ);
}

static void step(void)
{
    bool was_high = model.out.sd_sck, mosi = model.out.sd_mosi;
    card_spi_step(&model);
    model.in.sd_miso = pin;
    pin = mosi;
    if (model.out.sd_sck && !was_high) {
        shortest_period = MIN(shortest_period, bench_cycle() - rose_at);
        rose_at = bench_cycle();
    }
}

static uint8_t exchange(uint8_t byte)
{
    model.in.start = true;
    model.in.sent = byte;
    bench_clock();
    model.in.start = false;
    while (!model.out.idle)
        bench_clock();
    return model.out.heard;
}

static void restart_crcs(void)
{
    model.in.sum = false;
    bench_clock();
    model.in.sum = true;
}

static void crcs_are_the_standards(void)
{
    restart_crcs();
    for (int at = 0; at < 5; at++)
        exchange((const uint8_t[]){0x48, 0, 0, 1, 0xAA}[at]);
    EXPECT_EQUAL(model.out.crc7 << 1 | 1, 0x87);
    for (int heard = 0; heard < 2; heard++) {
        model.in.sum_heard = heard;
        restart_crcs();
        for (int at = 0; at < 512; at++)
            exchange(0xFF);
        EXPECT_EQUAL(model.out.crc16, 0x7FA1);
    }
}

static void bytes_come_back_at_either_speed(void)
{
    for (int slow = 0; slow < 2; slow++) {
        model.in.slow = slow;
        shortest_period = CLOCK_HZ;
        rose_at = bench_cycle();
        bench_run(100);
        for (int round = 0, place = 0; round < 300; round++) {
            model.in.selected = !bench_one_in(20);
            model.in.sum = !bench_one_in(10);
            model.in.sum_heard = bench_one_in(2);
            model.in.one_bit = bench_one_in(3);
            uint8_t byte = model.in.one_bit ? 0xFF : bench_random(256);
            uint8_t due = model.in.one_bit ? model.out.heard << 1 | 1 : byte;
            place = model.in.selected && round ? place + model.in.one_bit : 0;
            model.in.selected &= round > 0;
            EXPECT_EQUAL(exchange(byte), due);
            EXPECT_EQUAL(model.out.aligned, place % 8 == 0);
        }
        EXPECT_WITHIN((double)CLOCK_HZ / shortest_period, slow ? 300e3 : 12.5e6,
                      slow ? 400e3 : 20e6);
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(crcs_are_the_standards), CASE(bytes_come_back_at_either_speed), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
