/* 256 colours. */
#include "c-model/display/palette.h"

void palette_step(struct palette *palette)
{
    int index = palette->in.index;
    palette->out.rgb = palette->levels[0][index] << 16 | palette->levels[1][index] << 8 |
                       palette->levels[2][index];
    palette->out.known = palette->written[index] == 7;
    palette->out.bus_ready = palette->in.bus_select;

    int channel = palette->in.bus_offset / 256, entry = palette->in.bus_offset % 256;
    if (palette->in.bus_select && palette->in.bus_write && channel < 3) {
        palette->levels[channel][entry] = palette->in.bus_wdata;
        palette->written[entry] |= 1 << channel;
    }
}
