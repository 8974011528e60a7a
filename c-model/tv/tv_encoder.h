/* Makes DAC codes of video and sync. */
#ifndef C_MODEL_TV_TV_ENCODER_H
#define C_MODEL_TV_TV_ENCODER_H

#include "c-model/model.h"

struct tv_encoder {
    struct tv_encoder_in {
        bool ntsc, video_visible, video_sync;
        uint32_t video_rgb;
    } in, earlier[2];
    struct {
        uint8_t code;
    } out;
};

void tv_encoder_init(struct tv_encoder *encoder);
void tv_encoder_step(struct tv_encoder *encoder);

#endif
