/* Scales U and V by the burst's size into Cb and Cr, or kills them. */
#ifndef C_MODEL_COLOUR_CHROMA_GAIN_H
#define C_MODEL_COLOUR_CHROMA_GAIN_H

#include "c-model/filter/divider.h"

struct chroma_gain {
    struct {
        uint16_t saturation, size_u;
        bool locked, swinging, v_inverted, steady;
        int16_t u, v;
    } in;
    struct {
        uint8_t cb, cr;
        bool settled; /* no change of gain is on its way through */
    } out;
    int mean;                 /* 16 times the burst's size */
    int burst;                /* 8 times that size, as if it were NTSC's */
    unsigned steadies, dones; /* the last few clocks', the newest in bit 0 */
    struct divider divide;
    int gain_v, blue, red;
};

void chroma_gain_init(struct chroma_gain *gain);
void chroma_gain_step(struct chroma_gain *gain);

#endif
