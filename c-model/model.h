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

/* Divided by 2 to the power `bits`, to the nearest; halves go up. */
static inline int model_round(int value, int bits)
{
    return (value + (1 << bits >> 1)) >> bits;
}

/* As a signed register of that many bits holds it. */
static inline int model_wrap(int value, int bits)
{
    return ((value + (1 << bits >> 1)) & ((1 << bits) - 1)) - (1 << bits >> 1);
}

/* The absolute value as hardware likes it: by inverting, so one too small for a negative value. */
static inline int model_size(int value)
{
    return value < 0 ? ~value : value;
}

/* The step of a 24-bit phase accumulator. */
static inline int model_phase_step(int clock_hz, int hertz)
{
    return (int)((((int64_t)hertz << 24) + clock_hz / 2) / clock_hz);
}

/* The nearest whole number of clocks. */
static inline int model_clocks(int clock_hz, int nanoseconds)
{
    return (int)(((int64_t)clock_hz * nanoseconds + 500000000) / 1000000000);
}

#endif
