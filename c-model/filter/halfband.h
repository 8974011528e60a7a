/* A low-pass filter of seven taps. */
#ifndef C_MODEL_FILTER_HALFBAND_H
#define C_MODEL_FILTER_HALFBAND_H

#include "c-model/model.h"

enum { HALFBAND_TAPS = 7 };

struct halfband {
    struct {
        bool valid;
        int16_t in;
    } in;
    struct {
        int16_t out;
        bool known; /* all of its taps have been filled */
    } out;
    int16_t history[HALFBAND_TAPS];
    int filled;
};

void halfband_step(struct halfband *filter);

#endif
