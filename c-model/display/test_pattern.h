/* Colour bars, a grey ramp and a grid. */
#ifndef C_MODEL_DISPLAY_TEST_PATTERN_H
#define C_MODEL_DISPLAY_TEST_PATTERN_H

#include "c-model/model.h"

struct test_pattern {
    struct {
        uint8_t mode;
        uint16_t x, y;
    } in;
    struct {
        uint32_t rgb;
    } out;
};

void test_pattern_step(struct test_pattern *pattern);

#endif
