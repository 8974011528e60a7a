/* The fraction part / whole. */
#include "c-model/filter/divider.h"

void divider_init(struct divider *divider, int fraction_bits)
{
    *divider = (struct divider){.out.done = true, .fraction_bits = fraction_bits};
}

void divider_step(struct divider *divider)
{
    int bits = divider->fraction_bits;
    uint32_t whole = divider->in.whole;
    if (divider->in.start) {
        divider->part = divider->in.part;
        divider->clocks_left = bits;
    } else if (divider->clocks_left && --divider->clocks_left == 0) {
        divider->out.fraction =
            divider->part < whole ? ((uint64_t)divider->part << bits) / whole : (1U << bits) - 1;
    }
    divider->out.done = divider->clocks_left == 0;
}

void divider_run(struct divider *divider, bool start, uint32_t part, uint32_t whole)
{
    divider->in.start = start;
    divider->in.part = part;
    divider->in.whole = whole;
    divider_step(divider);
}
