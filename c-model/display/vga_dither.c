/* Brings 24-bit video down to 2 bits a channel. */
#include "c-model/display/vga_dither.h"

void vga_dither_init(struct vga_dither *dither)
{
    *dither = (struct vga_dither){.out = {.vga_hsync_n = true, .vga_vsync_n = true}};
}

void vga_dither_step(struct vga_dither *dither)
{
    static const int bayer[4][4] = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    int threshold = bayer[dither->y % 4][dither->x % 4] * 16 + 8;
    dither->out.vga_rgb = 0;
    for (int channel = 0; channel < 3; channel++) {
        int value = (int)(dither->in.video_rgb >> 8 * channel & 0xFF);
        dither->out.vga_rgb |= (value * 3 + threshold) / 256 << 2 * channel;
    }

    bool line_starts = dither->in.video_hsync && dither->out.vga_hsync_n;
    dither->x = dither->in.video_hsync ? 0 : dither->x + 1;
    dither->y = dither->in.video_vsync ? 0 : dither->y + line_starts;
    dither->out.vga_hsync_n = !dither->in.video_hsync;
    dither->out.vga_vsync_n = !dither->in.video_vsync;
}
