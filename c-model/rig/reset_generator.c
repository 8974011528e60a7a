/* Holds reset until the PLL has been locked for a while. */
#include "c-model/rig/reset_generator.h"

enum { HOLD_CLOCKS = 256 };

void reset_generator_init(struct reset_generator *generator)
{
    *generator = (struct reset_generator){.out.reset = true};
}

void reset_generator_step(struct reset_generator *generator)
{
    generator->steady = generator->seen[1] ? model_clamp(generator->steady + 1, 0, HOLD_CLOCKS) : 0;
    generator->out.reset = generator->steady < HOLD_CLOCKS;
    generator->seen[1] = generator->seen[0];
    generator->seen[0] = generator->in.locked;
}
