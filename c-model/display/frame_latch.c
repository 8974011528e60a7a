/* Lets settings through between frames. */
#include "c-model/display/frame_latch.h"

void frame_latch_init(struct frame_latch *latch, uint64_t defaults)
{
    *latch = (struct frame_latch){.out.in_force = defaults};
}

void frame_latch_step(struct frame_latch *latch)
{
    if (latch->in.frame_end && latch->out.pending) {
        latch->out.in_force = latch->in.wanted;
        latch->out.pending = false;
    }
    if (latch->in.apply)
        latch->out.pending = true;
}
