/* level = (value - black) * gain + brightness, from 0 to 255. */
#ifndef C_MODEL_CAPTURE_LEVEL_SCALER_H
#define C_MODEL_CAPTURE_LEVEL_SCALER_H

#include "c-model/model.h"

struct level_scaler {
    struct {
        uint16_t black, gain;
        int8_t brightness;
        bool in_valid, in_first;
        int16_t in_value;
    } in;
    struct {
        bool out_valid, out_first;
        uint8_t out_level;
    } out;
    struct {
        bool valid, first;
        int value;
    } clamped, scaled;
};

void level_scaler_step(struct level_scaler *scaler);

#endif
