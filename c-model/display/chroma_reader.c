/* Reads chroma, and makes RGB. */
#include "c-model/display/chroma_reader.h"

enum { ASKS_AFTER = 2, HEARS_AFTER = 5, LUMA_WAITS = 3 };

static uint32_t channel(int luma, int thirty_seconds)
{
    return model_clamp(luma + (thirty_seconds >> 5), 0, 255);
}

void chroma_reader_step(struct chroma_reader *reader)
{
    int luma = (uint8_t)(reader->lumas >> 8 * (LUMA_WAITS - 1));
    int cb = reader->in_use.cb, cr = reader->in_use.cr;
    reader->out.rgb = channel(luma, 45 * cr) << 16 | channel(luma, -11 * cb - 23 * cr) << 8 |
                      channel(luma, 57 * cb);
    reader->out.known = reader->in_use.known;

    reader->in_use = reader->arrived;
    if (reader->reads >> (HEARS_AFTER - 1) & 1) {
        reader->arrived.cb = reader->in.scan_data % 256 - 128;
        reader->arrived.cr = reader->in.scan_data / 256 - 128;
        reader->arrived.known = true;
    }
    reader->lumas = reader->lumas << 8 | reader->in.luma;
    reader->reads = reader->reads << 1 | reader->in.luma_read;
    reader->out.scan_read = reader->reads >> (ASKS_AFTER - 1) & 1;
}
