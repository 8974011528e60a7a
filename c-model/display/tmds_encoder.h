/* DVI's 8b/10b code for one lane. */
#ifndef C_MODEL_DISPLAY_TMDS_ENCODER_H
#define C_MODEL_DISPLAY_TMDS_ENCODER_H

#include "c-model/model.h"

struct tmds_encoder {
    struct tmds_encoder_in {
        bool visible;
        uint8_t data, control;
    } in, earlier;
    struct {
        uint16_t symbol;
    } out;
    int disparity; /* ones less zeros since the last control symbol */
};

void tmds_encoder_init(struct tmds_encoder *encoder);
void tmds_encoder_step(struct tmds_encoder *encoder);

#endif
