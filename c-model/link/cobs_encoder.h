/* Trailing COBS: each run of bytes is followed by its length plus one, which stands for a zero
 * unless it is 255 or the frame's last. A zero ends the frame. */
#ifndef C_MODEL_LINK_COBS_ENCODER_H
#define C_MODEL_LINK_COBS_ENCODER_H

#include "c-model/model.h"

struct cobs_encoder {
    struct {
        bool in_valid, in_last, out_ready;
        uint8_t in_data;
    } in;
    struct {
        bool in_ready, out_valid;
        uint8_t out_data;
    } out;
    int run;
    uint8_t owed[4]; /* all that the last byte taken gave rise to */
    int owed_count, sent;
};

void cobs_encoder_init(struct cobs_encoder *encoder);
void cobs_encoder_step(struct cobs_encoder *encoder);

#endif
