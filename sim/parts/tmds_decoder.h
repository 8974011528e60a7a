/* A DVI receiver's view of one TMDS lane. */
#ifndef SIM_PARTS_TMDS_DECODER_H
#define SIM_PARTS_TMDS_DECODER_H

#include <stdbool.h>

struct tmds_symbol {
    bool is_control;
    bool is_legal; /* an encoder that follows the standard could have sent it, at this point */
    int value;     /* the byte, or the two control bits */
};

/* `bits` has the first one on the wire lowest. `disparity` is the lane's running excess of ones. */
struct tmds_symbol tmds_decode(unsigned bits, int *disparity);

#endif
