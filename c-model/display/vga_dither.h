/* Brings 24-bit video down to 2 bits a channel with a 4x4 Bayer matrix. */
#ifndef C_MODEL_DISPLAY_VGA_DITHER_H
#define C_MODEL_DISPLAY_VGA_DITHER_H

#include "c-model/model.h"

struct vga_dither {
    struct {
        uint32_t video_rgb;
        bool video_hsync, video_vsync;
    } in;
    struct {
        uint8_t vga_rgb;
        bool vga_hsync_n, vga_vsync_n;
    } out;
    unsigned x, y; /* since the sync pulses */
};

void vga_dither_init(struct vga_dither *dither);
void vga_dither_step(struct vga_dither *dither);

#endif
