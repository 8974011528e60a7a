/* Trailing COBS. */
#include "c-model/link/cobs_encoder.h"

enum { LONGEST_RUN = 254 };

void cobs_encoder_init(struct cobs_encoder *encoder)
{
    *encoder = (struct cobs_encoder){.out.in_ready = true};
}

static void close_run(struct cobs_encoder *encoder)
{
    encoder->owed[encoder->owed_count++] = encoder->run + 1;
    encoder->run = 0;
}

static void encode(struct cobs_encoder *encoder, uint8_t byte, bool last)
{
    encoder->owed_count = encoder->sent = 0;
    if (byte != 0) {
        encoder->owed[encoder->owed_count++] = byte;
        encoder->run++;
    }
    if (byte == 0 || encoder->run == LONGEST_RUN)
        close_run(encoder);
    if (last) {
        close_run(encoder);
        encoder->owed[encoder->owed_count++] = 0;
    }
}

void cobs_encoder_step(struct cobs_encoder *encoder)
{
    if (encoder->in.in_valid && encoder->out.in_ready)
        encode(encoder, encoder->in.in_data, encoder->in.in_last);

    if (encoder->out.out_valid) {
        encoder->out.out_valid = !encoder->in.out_ready;
    } else if (encoder->sent < encoder->owed_count) {
        encoder->out.out_data = encoder->owed[encoder->sent++];
        encoder->out.out_valid = true;
    }
    encoder->out.in_ready = !encoder->out.out_valid && encoder->sent == encoder->owed_count;
}
