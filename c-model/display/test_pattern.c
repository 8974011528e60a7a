/* Colour bars, a grey ramp and a grid. */
#include "c-model/display/test_pattern.h"

#include "c-model/display/vga_timing.h"

enum { BAR_WIDTH = 80, GRID_PITCH = 32, WHITE = 0xFFFFFF };

static uint32_t colour_at(int mode, int x, int y)
{
    static const uint32_t bars[] = {WHITE,    0xFFFF00, 0x00FFFF, 0x00FF00,
                                    0xFF00FF, 0xFF0000, 0x0000FF, 0x000000};
    bool on_rim = x == VGA_WIDTH - 1 || y == VGA_HEIGHT - 1;
    switch (mode) {
    case DISPLAY_MODE_BARS:
        return bars[x / BAR_WIDTH % 8];
    case DISPLAY_MODE_RAMP:
        return (x * 51 + 64) / 128 % 256 * 0x010101;
    case DISPLAY_MODE_GRID:
        return x % GRID_PITCH == 0 || y % GRID_PITCH == 0 || on_rim ? WHITE : 0;
    default:
        return 0;
    }
}

void test_pattern_step(struct test_pattern *pattern)
{
    pattern->out.rgb = colour_at(pattern->in.mode, pattern->in.x, pattern->in.y);
}
