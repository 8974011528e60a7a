/* From a level to light. */
#include "c-model/sign/sign_gamma.h"

/* The straight part gives every level its own light, and the cubic makes up the rest of 4095. */
int sign_gamma_light(int level)
{
    return level + level * level * (level + 127) / 6468;
}

void sign_gamma_step(struct sign_gamma *gamma)
{
    gamma->out.light = sign_gamma_light(gamma->in.level);
}
