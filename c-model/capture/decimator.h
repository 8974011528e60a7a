/* On request, filters the pixels and keeps every second one, from the first of the line. */
#ifndef C_MODEL_CAPTURE_DECIMATOR_H
#define C_MODEL_CAPTURE_DECIMATOR_H

#include "c-model/filter/halfband.h"

struct decimator {
    struct {
        bool halve, in_valid, in_first;
        int16_t in_value;
    } in;
    struct {
        bool out_valid, out_first;
        int16_t out_value;
    } out;
    struct halfband filter;
    unsigned firsts; /* of the last pixels, the newest in bit 0 */
    unsigned index;  /* in its line, of the pixel in the filter's middle */
};

void decimator_step(struct decimator *decimator);

#endif
