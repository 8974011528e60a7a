/* Averages chroma over three lines. */
#include "c-model/colour/chroma_comb.h"

#include <string.h>

void chroma_comb_step(struct chroma_comb *comb)
{
    comb->out = comb->under_way;
    comb->under_way =
        (struct chroma_comb_pixels){comb->in.in_valid, comb->in.in_first, .known = false};
    if (!comb->in.in_valid)
        return;

    comb->place = comb->in.in_first ? 0 : (comb->place + 1) % CHROMA_COMB_PLACES;
    uint8_t *top = comb->places[comb->place].top, *middle = comb->places[comb->place].middle;
    const uint8_t *bottom = comb->in.in_pairs;
    for (int i = 0; i < 4; i++)
        comb->under_way.out_pairs[i] =
            i < 2 ? middle[i] : model_round(top[i] + 2 * middle[i] + bottom[i], 2);
    comb->under_way.known = comb->places[comb->place].lines == 2;
    comb->places[comb->place].lines += !comb->under_way.known;
    memcpy(top, middle, 4);
    memcpy(middle, bottom, 4);
}
