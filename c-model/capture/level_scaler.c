/* The clamp and the gain. */
#include "c-model/capture/level_scaler.h"

enum { FRACTION_BITS = 4 + 9 }; /* 16ths of a code, times 512ths */

void level_scaler_step(struct level_scaler *scaler)
{
    int level = model_round(scaler->scaled.value, FRACTION_BITS) + scaler->in.brightness;
    scaler->out.out_valid = scaler->scaled.valid;
    scaler->out.out_first = scaler->scaled.first;
    scaler->out.out_level = model_clamp(level, 0, 255);

    scaler->scaled = scaler->clamped;
    scaler->scaled.value *= scaler->in.gain;

    scaler->clamped.valid = scaler->in.in_valid;
    scaler->clamped.first = scaler->in.in_first;
    scaler->clamped.value = 4 * scaler->in.in_value - scaler->in.black;
}
