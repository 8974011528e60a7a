/* The mean of 64 values. */
#include "c-model/capture/level_meter.h"

void level_meter_step(struct level_meter *meter)
{
    if (meter->in.keep)
        meter->out.level = model_round(meter->sum, 5) % 4096;
    if (meter->in.window)
        meter->sum = (meter->was_open ? meter->sum : 0) + meter->in.value;
    meter->was_open = meter->in.window;
}
