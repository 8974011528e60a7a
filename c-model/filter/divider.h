/* The fraction part / whole, rounded down, which takes a clock for each of its bits. */
#ifndef C_MODEL_FILTER_DIVIDER_H
#define C_MODEL_FILTER_DIVIDER_H

#include "c-model/model.h"

struct divider {
    struct {
        bool start;
        uint32_t part, whole;
    } in;
    struct {
        bool done;
        uint32_t fraction;
    } out;
    int fraction_bits, clocks_left;
    uint32_t part;
};

void divider_init(struct divider *divider, int fraction_bits);
void divider_step(struct divider *divider);

/* One step, for a model that has a divider inside it. */
void divider_run(struct divider *divider, bool start, uint32_t part, uint32_t whole);

#endif
