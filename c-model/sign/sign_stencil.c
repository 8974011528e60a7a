/* The masks of the effects. */
#include "c-model/sign/sign_stencil.h"

void sign_stencil_settle(struct sign_stencil *stencil)
{
    bool passed = stencil->turn < stencil->in.level;
    switch (stencil->in.motion) {
    case SIGN_MOTION_WIPE_IN:
    case SIGN_MOTION_CURTAIN:
    case SIGN_MOTION_DISSOLVE:
        stencil->out.open = passed;
        break;
    case SIGN_MOTION_WIPE_OUT:
        stencil->out.open = !passed;
        break;
    case SIGN_MOTION_BLINK:
        stencil->out.open = stencil->in.level % 2 == 0;
        break;
    default:
        stencil->out.open = true;
    }
}

void sign_stencil_step(struct sign_stencil *stencil)
{
    int x = stencil->in.x, middle = stencil->in.width / 2;
    stencil->turn = x;
    if (stencil->in.motion == SIGN_MOTION_CURTAIN)
        stencil->turn = x < middle ? middle - 1 - x : x - middle;
    if (stencil->in.motion == SIGN_MOTION_DISSOLVE) {
        int scattered = (stencil->in.y * 256 + x) * 40503;
        stencil->turn = (scattered >> 8 ^ scattered) & 0xFF;
    }
}
