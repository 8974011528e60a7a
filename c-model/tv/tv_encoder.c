/* Makes DAC codes of video and sync. */
#include "c-model/tv/tv_encoder.h"

enum { BLANKING = 75 };

static const struct {
    int tip, black, white;
} levels[] = {{0, BLANKING, 250}, {4, 89, 254}};

void tv_encoder_init(struct tv_encoder *encoder)
{
    *encoder = (struct tv_encoder){.out.code = BLANKING};
}

void tv_encoder_step(struct tv_encoder *encoder)
{
    struct tv_encoder_in video = encoder->earlier[1];
    int red = (uint8_t)(video.video_rgb >> 16), green = (uint8_t)(video.video_rgb >> 8);
    int luma = (5 * red + 9 * green + 2 * (uint8_t)video.video_rgb) / 16;
    bool ntsc = encoder->earlier[0].ntsc;
    int level =
        levels[ntsc].black + model_round(luma * (levels[ntsc].white - levels[ntsc].black + 1), 8);

    encoder->out.code = video.video_sync      ? levels[encoder->in.ntsc].tip
                        : video.video_visible ? level
                                              : BLANKING;
    encoder->earlier[1] = encoder->earlier[0];
    encoder->earlier[0] = encoder->in;
}
