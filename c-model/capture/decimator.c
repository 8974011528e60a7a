/* Halves the pixel rate. */
#include "c-model/capture/decimator.h"

void decimator_step(struct decimator *decimator)
{
    decimator->out.out_valid = false;
    if (!decimator->in.in_valid)
        return;
    decimator->filter.in.valid = true;
    decimator->filter.in.in = decimator->in.in_value;
    halfband_step(&decimator->filter);

    decimator->firsts = decimator->firsts << 1 | decimator->in.in_first;
    bool first_in_middle = decimator->firsts >> HALFBAND_TAPS / 2 & 1;
    decimator->index = first_in_middle ? 0 : decimator->index + 1;

    bool halve = decimator->in.halve;
    decimator->out.out_valid = !halve || decimator->index % 2 == 0;
    decimator->out.out_first = halve ? first_in_middle : decimator->in.in_first;
    decimator->out.out_value = halve ? decimator->filter.out.out : decimator->in.in_value;
}
