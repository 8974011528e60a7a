/* A delay of 2 to 31 clocks. */
#ifndef C_MODEL_FILTER_DELAY_LINE_H
#define C_MODEL_FILTER_DELAY_LINE_H

#include "c-model/model.h"

enum { DELAY_LINE_RING = 32 };

struct delay_line {
    struct {
        uint8_t length;
        int32_t in;
    } in;
    struct {
        int32_t out;
        bool known; /* the length has not changed lately */
    } out;
    int32_t history[DELAY_LINE_RING];
    unsigned clocks, steady_clocks, length;
};

void delay_line_step(struct delay_line *line);

/* One step, for a model that has a delay line inside it. */
void delay_line_push(struct delay_line *line, int length, int32_t value);

#endif
