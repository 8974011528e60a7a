/* The CRC appender, against the published check value. */
#include "c-model/link/crc_appender.h"

#include "tests/equivalence/bench.h"

static struct crc_appender model;

static const struct bench_port ports[] = {IN(in_valid),
                                          IN(in_data),
                                          IN(in_last),
                                          IN(out_ready),
                                          OUT(in_ready),
                                          OUT(out_valid),
                                          OUT_WHEN(out_data, out_valid),
                                          OUT(out_last),
                                          {0}};

static void init(void)
{
    crc_appender_init(&model);
}

static void settle(void)
{
    crc_appender_settle(&model);
}

static void step(void)
{
    crc_appender_step(&model);
}

static void adds_the_check_value_whatever_the_pace(void)
{
    static const uint8_t whole[13] = "123456789\x26\x39\xF4\xCB";
    for (int frame = 0; frame < 300; frame++) {
        for (size_t sent = 0, received = 0; received < sizeof whole;) {
            model.in.in_valid = sent < 9 && bench_one_in(2);
            model.in.in_data = model.in.in_valid ? whole[sent] : bench_random(256);
            model.in.in_last = model.in.in_valid ? sent == 8 : bench_one_in(2);
            model.in.out_ready = bench_one_in(2);
            bench_settle();
            sent += model.in.in_valid && model.out.in_ready;
            if (model.out.out_valid && model.in.out_ready) {
                EXPECT_EQUAL(model.out.out_data, whole[received++]);
                EXPECT_EQUAL(model.out.out_last, received == sizeof whole);
            }
            bench_clock();
        }
    }
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 20000; clock++) {
        model.in.in_valid = bench_one_in(2);
        model.in.in_data = bench_random(256);
        model.in.in_last = bench_one_in(10);
        model.in.out_ready = bench_one_in(2);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(adds_the_check_value_whatever_the_pace), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, step}, argc, argv);
}
