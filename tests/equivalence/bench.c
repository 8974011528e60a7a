/* Runs a C model and its RTL side by side. */
#include "tests/equivalence/bench.h"

#include <getopt.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/random.h"
#include "sim/dut.h"

enum {
    MOST_PORTS = 96,
    RESET_CLOCKS = 256, /* as long as rtl/rig/reset_generator.v makes it */
    HALF_PERIOD_PS = 20000,
    LONGEST_CASE = 50000000, /* clocks */
};

dut_factory bench_dut;

static struct {
    const struct bench *bench;
    const char *program, *case_name, *vcd;
    int seed;
    uint64_t random, edges;
    long cycle;
    struct dut *dut;
    uint8_t *clk, *reset, absent;
    struct wire {
        const struct bench_port *model;
        const struct dut_port *rtl;
    } wires[MOST_PORTS];
    int wire_count;
} run;

static _Noreturn void fail(void)
{
    printf("  in case %s, cycle %ld, seed %d\n", run.case_name, run.cycle, run.seed);
    printf("  for a waveform: %s --case %s --seed %d --vcd fail.vcd\n", run.program, run.case_name,
           run.seed);
    run.dut->destroy(run.dut);
    exit(EXIT_FAILURE);
}

/* Byte `at` of a value, cut to the width of the RTL's port. */
static uint8_t byte_of(const struct wire *wire, const void *value, int at)
{
    int bits = wire->rtl->bits - 8 * at;
    return ((const uint8_t *)value)[at] & (bits < 8 ? (1 << bits) - 1 : 0xFF);
}

static int bytes_in(const struct wire *wire)
{
    return (wire->rtl->bits + 7) / 8;
}

static void print_value(const char *side, const struct wire *wire, const void *value)
{
    printf(" %s 0x", side);
    for (int at = bytes_in(wire) - 1; at >= 0; at--)
        printf("%02x", byte_of(wire, value, at));
}

static void compare(const struct wire *wire)
{
    if (wire->model->when && !*wire->model->when)
        return;
    for (int at = 0; at < bytes_in(wire); at++) {
        if (byte_of(wire, wire->model->value, at) == byte_of(wire, wire->rtl->value, at))
            continue;
        printf("mismatch on %s:", wire->model->name);
        print_value("model", wire, wire->model->value);
        print_value("RTL", wire, wire->rtl->value);
        putchar('\n');
        fail();
    }
}

static void evaluate(bool clk)
{
    *run.clk = clk;
    run.dut->evaluate(run.dut);
    if (run.vcd)
        run.dut->dump(run.dut, ++run.edges * HALF_PERIOD_PS);
}

static void drive(void)
{
    for (const struct wire *wire = run.wires; wire < run.wires + run.wire_count; wire++)
        for (int at = 0; wire->rtl->is_input && at < bytes_in(wire); at++)
            ((uint8_t *)wire->rtl->value)[at] = byte_of(wire, wire->model->value, at);
    evaluate(false);
    if (run.bench->settle)
        run.bench->settle();
}

static void rise(void)
{
    evaluate(true);
    if (run.bench->step)
        run.bench->step();
    if (++run.cycle == LONGEST_CASE) {
        puts("the case does not end");
        fail();
    }
}

void bench_settle(void)
{
    drive();
    for (const struct wire *wire = run.wires; wire < run.wires + run.wire_count; wire++)
        if (!wire->rtl->is_input)
            compare(wire);
}

void bench_clock(void)
{
    bench_settle();
    rise();
}

void bench_run(long clocks)
{
    while (clocks--)
        bench_clock();
}

void bench_flush(long clocks)
{
    while (clocks--) {
        drive();
        rise();
    }
}

long bench_cycle(void)
{
    return run.cycle;
}

uint32_t bench_random(uint32_t bound)
{
    return random_below(&run.random, bound);
}

bool bench_one_in(uint32_t odds)
{
    return bench_random(odds) == 0;
}

void bench_expect_equal(const char *what, int64_t value, int64_t right, int line)
{
    if (value == right)
        return;
    printf("line %d: %s is %" PRId64 ", not %" PRId64 "\n", line, what, value, right);
    fail();
}

void bench_expect_within(const char *what, double value, double low, double high, int line)
{
    if (value >= low && value <= high)
        return;
    printf("line %d: %s is %g, not from %g to %g\n", line, what, value, low, high);
    fail();
}

static void connect(const struct dut_port *rtl)
{
    const struct bench_port *model = run.bench->ports;
    while (model->name && strcmp(model->name, rtl->name) != 0)
        model++;
    if (model->name && (int)model->size * 8 >= rtl->bits && run.wire_count < MOST_PORTS) {
        run.wires[run.wire_count++] = (struct wire){model, rtl};
    } else if (strcmp(rtl->name, "clk") == 0) {
        run.clk = rtl->value;
    } else if (strcmp(rtl->name, "reset") == 0) {
        run.reset = rtl->value;
    } else {
        printf("the model has no port %s of %d bits\n", rtl->name, rtl->bits);
        fail();
    }
}

/* A fresh design with random contents, held in reset with the model's first inputs. */
static void power_up(void)
{
    run.dut = bench_dut(run.seed);
    run.clk = run.reset = &run.absent;
    run.wire_count = 0;
    run.cycle = 0;
    run.random = run.seed;
    if (run.vcd && !run.dut->trace(run.dut, run.vcd)) {
        printf("cannot write %s\n", run.vcd);
        fail();
    }
    for (const struct dut_port *port = run.dut->ports; port->name; port++)
        connect(port);
    run.bench->init();
    *run.reset = true;
    for (int clock = 0; clock < RESET_CLOCKS; clock++) {
        drive();
        evaluate(true);
    }
    *run.reset = false;
}

int bench_main(const struct bench *bench, int argc, char **argv)
{
    static const struct option options[] = {
        {"seed", 1, NULL, 's'}, {"case", 1, NULL, 'c'}, {"vcd", 1, NULL, 'v'}, {0}};
    const char *wanted = NULL;
    run.bench = bench;
    run.program = argv[0];
    run.seed = 1;
    for (int code; (code = getopt_long(argc, argv, "", options, NULL)) != -1;) {
        if (code == 's')
            run.seed = (int)strtol(optarg, NULL, 10);
        else if (code == 'c')
            wanted = optarg;
        else if (code == 'v')
            run.vcd = optarg;
        else
            return 2;
    }

    int ran = 0;
    for (const struct bench_case *each = bench->cases; each->name; each++) {
        if (wanted && strcmp(wanted, each->name) != 0)
            continue;
        run.case_name = each->name;
        power_up();
        each->run();
        bench_settle();
        printf("ok %s (%ld clocks)\n", each->name, run.cycle);
        run.dut->destroy(run.dut);
        ran++;
    }
    if (!ran)
        puts("no such case");
    return ran ? EXIT_SUCCESS : EXIT_FAILURE;
}
