/* DVI's 8b/10b code for one lane. */
#include "c-model/display/tmds_encoder.h"

enum { BY_XOR = 0x100, INVERTED = 0x200 };

static const uint16_t controls[4] = {0x354, 0x0AB, 0x154, 0x2AB};

void tmds_encoder_init(struct tmds_encoder *encoder)
{
    *encoder = (struct tmds_encoder){.out.symbol = controls[0]};
}

static int ones_in(unsigned bits)
{
    int count = 0;
    for (; bits; bits >>= 1)
        count += (int)(bits & 1);
    return count;
}

/* Each bit is the last one XORed or XNORed with the data, whichever changes less often. */
static unsigned with_few_transitions(unsigned data)
{
    bool by_xor = ones_in(data) < 4 || (ones_in(data) == 4 && data & 1);
    unsigned word = data & 1;
    for (int bit = 1; bit < 8; bit++)
        word |= ((word >> (bit - 1) ^ data >> bit ^ !by_xor) & 1) << bit;
    return word | (by_xor ? BY_XOR : 0);
}

static unsigned balanced(unsigned word, int disparity)
{
    int excess = 2 * ones_in(word & 0xFF) - 8;
    bool invert =
        disparity == 0 || excess == 0 ? !(word & BY_XOR) : (disparity > 0) == (excess > 0);
    return invert ? word ^ (INVERTED | 0xFF) : word;
}

void tmds_encoder_step(struct tmds_encoder *encoder)
{
    if (encoder->earlier.visible) {
        encoder->out.symbol =
            balanced(with_few_transitions(encoder->earlier.data), encoder->disparity);
        encoder->disparity += 2 * ones_in(encoder->out.symbol) - 10;
    } else {
        encoder->out.symbol = controls[encoder->earlier.control];
        encoder->disparity = 0;
    }
    encoder->earlier = encoder->in;
}
