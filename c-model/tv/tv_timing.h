/* The raster and sync pulses of interlaced PAL and NTSC, from the place within the frame. */
#ifndef C_MODEL_TV_TV_TIMING_H
#define C_MODEL_TV_TV_TIMING_H

#include "c-model/model.h"

struct tv_timing {
    struct {
        bool ntsc;
    } in;
    struct {
        int16_t x, y;
        uint16_t pattern_x;
        bool visible, sync, lower, field_end;
        bool running;
    } out;
    int clock_hz;
    int line, clock; /* line 0 has the upper field's first broad pulse */
};

void tv_timing_init(struct tv_timing *timing, int clock_hz);
void tv_timing_step(struct tv_timing *timing);

#endif
