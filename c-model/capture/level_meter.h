/* The mean of 64 values in eighths of a code, as sixteenths. */
#ifndef C_MODEL_CAPTURE_LEVEL_METER_H
#define C_MODEL_CAPTURE_LEVEL_METER_H

#include "c-model/model.h"

struct level_meter {
    struct {
        uint16_t value;
        bool window, keep;
    } in;
    struct {
        uint16_t level;
    } out;
    int sum;
    bool was_open;
};

void level_meter_step(struct level_meter *meter);

#endif
