/* Lets settings through at the end of the frame in which they were asked for. */
#ifndef C_MODEL_DISPLAY_FRAME_LATCH_H
#define C_MODEL_DISPLAY_FRAME_LATCH_H

#include "c-model/model.h"

struct frame_latch {
    struct {
        uint64_t wanted;
        bool apply, frame_end;
    } in;
    struct {
        bool pending;
        uint64_t in_force;
    } out;
};

void frame_latch_init(struct frame_latch *latch, uint64_t defaults);
void frame_latch_step(struct frame_latch *latch);

#endif
