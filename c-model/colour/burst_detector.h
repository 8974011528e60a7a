/* Measures each line's burst, and tries the two subcarrier bands in turn until one has it. */
#ifndef C_MODEL_COLOUR_BURST_DETECTOR_H
#define C_MODEL_COLOUR_BURST_DETECTOR_H

#include "c-model/model.h"

struct burst_detector {
    struct {
        bool gate, locked;
        int16_t u, v;
        uint8_t least;
    } in;
    struct {
        bool measured, found, present, band_358;
        int16_t burst_u, burst_v;
    } out;
    int since_gate, confidence, misses;
};

void burst_detector_init(struct burst_detector *detector);
void burst_detector_step(struct burst_detector *detector);

#endif
