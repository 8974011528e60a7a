/* The raster of 640x480 at 60 Hz. */
#include "c-model/display/vga_timing.h"

enum { H_FRONT = 16, H_SYNC = 96, V_FRONT = 10, V_SYNC = 2 };

static void present(struct vga_timing *timing)
{
    int column = timing->clock % VGA_LINE_CLOCKS, line = timing->clock / VGA_LINE_CLOCKS;
    int into_vsync = timing->clock - (V_FRONT * VGA_LINE_CLOCKS + H_FRONT);
    timing->out.x = column - (VGA_LINE_CLOCKS - VGA_WIDTH);
    timing->out.y = line - (VGA_FRAME_LINES - VGA_HEIGHT);
    timing->out.hsync = column >= H_FRONT && column < H_FRONT + H_SYNC;
    timing->out.vsync = into_vsync >= 0 && into_vsync < V_SYNC * VGA_LINE_CLOCKS;
}

void vga_timing_init(struct vga_timing *timing)
{
    *timing = (struct vga_timing){0};
    present(timing);
}

void vga_timing_step(struct vga_timing *timing)
{
    timing->clock = (timing->clock + 1) % (VGA_LINE_CLOCKS * VGA_FRAME_LINES);
    timing->out.frame_end = timing->clock == 0;
    present(timing);
}
