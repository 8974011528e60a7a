/* Pixel n lies offset + n * (1 + gap) clocks after the start, and is interpolated there. */
#ifndef C_MODEL_CAPTURE_RESAMPLER_H
#define C_MODEL_CAPTURE_RESAMPLER_H

#include "c-model/model.h"

struct resampler {
    struct {
        bool enable, start;
        int16_t value;
        uint8_t offset;
        uint16_t gap;
    } in;
    struct resampler_pixel {
        bool out_valid, out_first;
        int16_t out_value;
    } out, under_way[2];
    int next;    /* the next pixel's place after `earlier`, in 16384ths of a clock */
    int earlier; /* the last clock's value */
    bool starting;
};

void resampler_init(struct resampler *resampler);
void resampler_step(struct resampler *resampler);

#endif
