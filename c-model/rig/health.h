/* Counts time and link errors. */
#ifndef C_MODEL_RIG_HEALTH_H
#define C_MODEL_RIG_HEALTH_H

#include "c-model/model.h"

struct health {
    struct {
        bool link_error;
    } in;
    struct {
        bool tick, heartbeat;
        uint8_t uptime, link_errors;
    } out;
    int tick_clocks;
    int64_t clocks; /* since reset */
};

void health_init(struct health *health, int clock_hz);
void health_step(struct health *health);

#endif
