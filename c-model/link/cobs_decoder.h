/* Undoes COBS: a frame is runs, each a code n and n - 1 bytes, with a zero between two runs unless
 * the first had code 255. */
#ifndef C_MODEL_LINK_COBS_DECODER_H
#define C_MODEL_LINK_COBS_DECODER_H

#include "c-model/model.h"

struct cobs_decoder {
    struct {
        bool in_valid;
        uint8_t in_data;
    } in;
    struct {
        bool out_valid, out_end;
        uint8_t out_data;
    } out;
    int code;  /* of the run in hand; 0 before a frame's first */
    int taken; /* of that run, its code included */
};

void cobs_decoder_step(struct cobs_decoder *decoder);

#endif
