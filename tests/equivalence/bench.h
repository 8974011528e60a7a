/* Runs a C model and its RTL side by side, and compares every output on every clock.
 *
 * A case sets the model's inputs and calls bench_clock(). The bench copies them to the RTL, so a
 * case sees only the model. Usage: PROGRAM [--seed N] [--case NAME] [--vcd FILE] */
#ifndef TESTS_EQUIVALENCE_BENCH_H
#define TESTS_EQUIVALENCE_BENCH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "host/base/bytes.h"

struct bench_port {
    const char *name;
    void *value;
    size_t size;
    const bool *when; /* an output is compared only while this holds; null for always */
};

/* These name fields of a variable called `model`. Every port but clk and reset must be listed. */
// clang-format off
#define IN(name)             {#name, &model.in.name, sizeof model.in.name, NULL}
#define OUT(name)            {#name, &model.out.name, sizeof model.out.name, NULL}
#define OUT_WHEN(name, when) {#name, &model.out.name, sizeof model.out.name, &model.out.when}
#define CASE(function)       {#function, function}
// clang-format on

struct bench_case {
    const char *name;
    void (*run)(void);
};

struct bench {
    const struct bench_port *ports; /* both lists end with a null name */
    const struct bench_case *cases;
    void (*init)(void);   /* the model's reset, before each case */
    void (*settle)(void); /* may be null */
    void (*step)(void);   /* may be null */
};

int bench_main(const struct bench *bench, int argc, char **argv);

/* Brings the outputs up to date with the inputs, and compares them. */
void bench_settle(void);
/* Settles, and then gives both sides a rising edge. */
void bench_clock(void);
void bench_run(long clocks);
/* Clocks both sides without comparing, while a block that has no reset finds its footing. */
void bench_flush(long clocks);
long bench_cycle(void);

/* Seeded: from 0 to `bound` - 1, and true once in `odds` times. */
uint32_t bench_random(uint32_t bound);
bool bench_one_in(uint32_t odds);

/* Agreement is not enough: cases also check that what both sides do is right. */
#define EXPECT(condition)               bench_expect_within(#condition, (condition) != 0, 1, 1, __LINE__)
#define EXPECT_EQUAL(value, right)      bench_expect_equal(#value, value, right, __LINE__)
#define EXPECT_WITHIN(value, low, high) bench_expect_within(#value, value, low, high, __LINE__)

void bench_expect_equal(const char *what, int64_t value, int64_t right, int line);
void bench_expect_within(const char *what, double value, double low, double high, int line);

#endif
