/* Gathers two pixels into pairs of bytes. */
#include "c-model/capture/pixel_pairer.h"

void pixel_pairer_step(struct pixel_pairer *pairer)
{
    pairer->out.out_valid = false;
    if (!pairer->in.in_valid)
        return;
    if (pairer->in.in_first)
        pairer->index = 0;
    unsigned side = pairer->index++ % 2;
    for (int part = 0; part < 3; part++)
        pairer->out.out_pairs[part][side] = pairer->in.in_pixel[part];
    if (side == 0)
        pairer->out.out_first = pairer->in.in_first;
    else if (!pairer->in.rgb)
        pairer->out.out_pairs[1][1] = pairer->out.out_pairs[2][0]; /* the even pixel's Cr */
    pairer->out.out_valid = side == 1;
}
