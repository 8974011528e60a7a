/* Chroma gain control and the colour killer. */
#include "c-model/colour/chroma_gain.h"

enum { GAIN_FRACTION_BITS = 9 };

void chroma_gain_init(struct chroma_gain *gain)
{
    *gain = (struct chroma_gain){.dones = ~0U};
    divider_init(&gain->divide, 12);
}

static uint8_t level(const struct chroma_gain *gain, int product)
{
    return 128 +
           (gain->in.locked ? model_clamp(model_round(product, GAIN_FRACTION_BITS), -128, 127) : 0);
}

static void follow_burst(struct chroma_gain *gain)
{
    int half = gain->mean / 2;
    divider_run(&gain->divide, gain->steadies & 2, gain->in.saturation, gain->burst);
    if (gain->steadies & 1)
        gain->burst = gain->in.swinging ? half + half / 2 - half / 16 : half;
    if (gain->in.steady)
        gain->mean += gain->in.size_u - gain->mean / 16;
    gain->steadies = gain->steadies << 1 | gain->in.steady;
}

void chroma_gain_step(struct chroma_gain *gain)
{
    int gain_u = (int)gain->divide.out.fraction;
    gain->dones = gain->dones << 1 | gain->divide.out.done;
    gain->out.settled = (gain->dones & 7) == 7;
    gain->out.cb = level(gain, gain->blue);
    gain->out.cr = level(gain, gain->red);
    gain->blue = gain->in.u * gain_u;
    gain->red = (gain->in.v_inverted ? ~gain->in.v : gain->in.v) * gain->gain_v;
    gain->gain_v = gain_u - gain_u / 4 - gain_u / 32;
    follow_burst(gain);
}
