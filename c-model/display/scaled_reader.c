/* Scans out a picture of one byte a pixel. */
#include "c-model/display/scaled_reader.h"

enum { ASKS_AHEAD = 5, PAIR_MASK = (1 << 18) - 1 };

static int column_of(const struct scaled_reader *reader, int x)
{
    return x * reader->in.x_step / 256;
}

/* Whether screen pixel x is the first to need its pair. */
static bool needs_read(const struct scaled_reader *reader, int x)
{
    if (!reader->out.in_picture || x < 0)
        return false;
    return x == 0 || column_of(reader, x) / 2 != column_of(reader, x - 1) / 2;
}

void scaled_reader_step(struct scaled_reader *reader)
{
    int x = reader->in.x, y = reader->in.y;
    if (x == -ASKS_AHEAD - 1 || y < 0)
        reader->out.in_picture = y >= reader->in.top && y < reader->in.bottom;

    int asking = x + ASKS_AHEAD, row = (y - reader->in.top) * reader->in.y_step / 256;
    int into_row = column_of(reader, asking) / 2 * reader->in.interleave;
    reader->out.scan_read = needs_read(reader, asking);
    reader->out.scan_pair = (reader->in.base + row * reader->in.stride + into_row) & PAIR_MASK;

    int showing = x + 1;
    if (needs_read(reader, showing))
        reader->pair = reader->in.scan_data;
    reader->out.visible = reader->out.in_picture && showing >= 0;
    if (reader->out.visible)
        reader->out.pixel = reader->pair >> 8 * (column_of(reader, showing) % 2);
}
