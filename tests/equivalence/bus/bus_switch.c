/* The bus switch, with the devices of its default parameter. */
#include "c-model/bus/bus_switch.h"

#include "tests/equivalence/bench.h"

static struct bus_switch model;

static const struct bench_port ports[] = {IN(bus_valid),    IN(bus_device),     IN(device_ready),
                                          IN(device_rdata), OUT(bus_ready),     OUT(bus_rdata),
                                          OUT(bus_absent),  OUT(device_select), {0}};

static void init(void)
{
    bus_switch_init(&model, 0x2F);
}

static void settle(void)
{
    bus_switch_settle(&model);
}

static void each_device_is_selected_until_it_answers(void)
{
    model.in.bus_valid = true;
    for (int device = 0; device < BUS_SWITCH_DEVICES; device++) {
        bool present = device < 4 || device == 5;
        model.in.bus_device = device;
        model.in.device_rdata[device] = 100 + device;
        model.in.device_ready = 0;
        bench_clock();
        EXPECT_EQUAL(model.out.bus_absent, !present);
        EXPECT_EQUAL(model.out.device_select, present << device);
        model.in.device_ready = 1 << device;
        bench_clock();
        EXPECT_EQUAL(model.out.device_select, 0);
        EXPECT_EQUAL(model.out.bus_ready, present);
        EXPECT_EQUAL(model.out.bus_rdata, 100 + device);
    }
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 10000; clock++) {
        model.in.bus_valid = bench_one_in(2);
        model.in.bus_device = bench_random(16);
        model.in.device_ready = bench_random(1 << 16);
        model.in.device_rdata[bench_random(16)] = bench_random(256);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(each_device_is_selected_until_it_answers), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, NULL}, argc, argv);
}
