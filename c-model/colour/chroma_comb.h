/* Gives the line before this one, with its chroma averaged 1:2:1 with the lines on either side. */
#ifndef C_MODEL_COLOUR_CHROMA_COMB_H
#define C_MODEL_COLOUR_CHROMA_COMB_H

#include "c-model/model.h"

enum { CHROMA_COMB_PLACES = 512 };

struct chroma_comb {
    struct {
        bool in_valid, in_first;
        uint8_t in_pairs[4]; /* Y, Y, Cb, Cr */
    } in;
    struct chroma_comb_pixels {
        bool out_valid, out_first;
        uint8_t out_pairs[4];
        bool known; /* two lines have been this long */
    } out, under_way;
    struct {
        uint8_t middle[4], top[4];
        int lines;
    } places[CHROMA_COMB_PLACES];
    int place;
};

void chroma_comb_step(struct chroma_comb *comb);

#endif
