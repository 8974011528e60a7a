/* The raster of 640x480 at 60 Hz, with blanking at negative coordinates. */
#ifndef C_MODEL_DISPLAY_VGA_TIMING_H
#define C_MODEL_DISPLAY_VGA_TIMING_H

#include "c-model/model.h"

enum { VGA_WIDTH = 640, VGA_HEIGHT = 480, VGA_LINE_CLOCKS = 800, VGA_FRAME_LINES = 525 };

struct vga_timing {
    struct {
        int16_t x, y;
        bool hsync, vsync, frame_end;
    } out;
    int clock; /* within the frame */
};

void vga_timing_init(struct vga_timing *timing);
void vga_timing_step(struct vga_timing *timing);

#endif
