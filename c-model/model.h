/* What every model has in common.
 *
 * A model is a struct with the block's ports as `in` and `out`, and its state beside them.
 *   NAME_init    gives the state after reset; a model without one starts from all zeros
 *   NAME_settle  brings the outputs that depend directly on inputs up to date, if it has any
 *   NAME_step    is one rising clock edge
 * A field of `out` that is no port says when another one means anything. */
#ifndef C_MODEL_MODEL_H
#define C_MODEL_MODEL_H

#include <stdbool.h>
#include <stdint.h>

#include "link_map.h"

static inline int model_clamp(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

/* The nearest whole number of clocks. */
static inline int model_clocks(int clock_hz, int nanoseconds)
{
    return (int)(((int64_t)clock_hz * nanoseconds + 500000000) / 1000000000);
}

#endif
