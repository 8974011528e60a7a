/* Holds reset until the PLL has been locked for a while. */
#ifndef C_MODEL_RIG_RESET_GENERATOR_H
#define C_MODEL_RIG_RESET_GENERATOR_H

#include "c-model/model.h"

struct reset_generator {
    struct {
        bool locked;
    } in;
    struct {
        bool reset;
    } out;
    bool seen[2]; /* the lock signal, one and two clocks ago */
    int steady;   /* clocks */
};

void reset_generator_init(struct reset_generator *generator);
void reset_generator_step(struct reset_generator *generator);

#endif
