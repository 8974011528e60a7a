/* From a level as the eye ranks it to 12 bits of light. */
#ifndef C_MODEL_SIGN_SIGN_GAMMA_H
#define C_MODEL_SIGN_SIGN_GAMMA_H

#include "c-model/model.h"

enum { SIGN_GAMMA_FULL = 4095 };

struct sign_gamma {
    struct {
        uint8_t level;
    } in;
    struct {
        uint16_t light;
    } out;
};

int sign_gamma_light(int level);
void sign_gamma_step(struct sign_gamma *gamma);

#endif
