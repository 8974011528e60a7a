/* A low-pass filter of seven taps. */
#include "c-model/filter/halfband.h"

void halfband_step(struct halfband *filter)
{
    static const int weights[HALFBAND_TAPS] = {-1, 0, 5, 8, 5, 0, -1};
    if (!filter->in.valid)
        return;
    int sum = 0;
    for (int tap = HALFBAND_TAPS - 1; tap >= 0; tap--) {
        filter->history[tap] = tap ? filter->history[tap - 1] : filter->in.in;
        sum += weights[tap] * filter->history[tap];
    }
    filter->out.out = model_round(sum, 4);
    filter->filled += filter->filled < HALFBAND_TAPS;
    filter->out.known = filter->filled == HALFBAND_TAPS;
}
