/* Picks pixels between samples. */
#include "c-model/capture/resampler.h"

enum { CLOCK = 16384, IDLE_WAIT = 4 * CLOCK };

void resampler_init(struct resampler *resampler)
{
    *resampler = (struct resampler){.next = IDLE_WAIT};
}

void resampler_step(struct resampler *resampler)
{
    if (!resampler->in.enable) {
        struct resampler idle = {resampler->in, .next = IDLE_WAIT};
        *resampler = idle;
        return;
    }
    bool due = resampler->next < CLOCK;
    int rise = (resampler->in.value - resampler->earlier) * (resampler->next * 32 / CLOCK % 32);
    resampler->out = resampler->under_way[1];
    resampler->under_way[1] = resampler->under_way[0];
    resampler->under_way[0] = (struct resampler_pixel){due, resampler->starting,
                                                       resampler->earlier + model_round(rise, 5)};

    if (resampler->in.start)
        resampler->next = resampler->in.offset * CLOCK / 32;
    else
        resampler->next += (due ? CLOCK + resampler->in.gap : 0) - CLOCK;
    resampler->starting = resampler->in.start;
    resampler->earlier = resampler->in.value;
}
