/* Gathers two pixels into pairs of bytes. */
#ifndef C_MODEL_CAPTURE_PIXEL_PAIRER_H
#define C_MODEL_CAPTURE_PIXEL_PAIRER_H

#include "c-model/model.h"

struct pixel_pairer {
    struct {
        bool rgb, in_valid, in_first;
        uint8_t in_pixel[3];
    } in;
    struct {
        bool out_valid, out_first;
        uint8_t out_pairs[3][2];
    } out;
    unsigned index; /* of the next pixel in its line */
};

void pixel_pairer_step(struct pixel_pairer *pairer);

#endif
