/* Says whether an effect that has come as far as `level` lets a pixel through. */
#ifndef C_MODEL_SIGN_SIGN_STENCIL_H
#define C_MODEL_SIGN_SIGN_STENCIL_H

#include "c-model/model.h"

struct sign_stencil {
    struct {
        uint8_t motion, level, width, x, y;
    } in;
    struct {
        bool open;
    } out;
    int turn; /* the pixel appears once the level has passed this */
};

void sign_stencil_settle(struct sign_stencil *stencil);
void sign_stencil_step(struct sign_stencil *stencil);

#endif
