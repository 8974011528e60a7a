/* Undoes COBS. */
#include "c-model/link/cobs_decoder.h"

void cobs_decoder_step(struct cobs_decoder *decoder)
{
    uint8_t byte = decoder->in.in_data;
    decoder->out.out_valid = decoder->out.out_end = false;
    if (!decoder->in.in_valid)
        return;

    if (byte == 0) {
        decoder->out.out_end = true;
        decoder->code = decoder->taken = 0;
    } else if (decoder->taken < decoder->code) {
        decoder->out.out_valid = true;
        decoder->out.out_data = byte;
        decoder->taken++;
    } else {
        decoder->out.out_valid = decoder->code != 0 && decoder->code != 255;
        decoder->out.out_data = 0;
        decoder->code = byte;
        decoder->taken = 1;
    }
}
