/* A chain of HUB75 panels: shift registers, latches, and row drivers that are slow to turn off. */
#ifndef SIM_PARTS_HUB75_PANEL_H
#define SIM_PARTS_HUB75_PANEL_H

#include "host/libscanrig/scanrig_sign.h"
#include "sim/parts/led_light.h"

enum { HUB75_LONGEST_CHAIN = 192 };

struct hub75_pins {
    uint8_t rgb, row; /* R1 is bit 0 and B2 is bit 5; A is bit 0 */
    bool clock, latch, oe_n;
};

struct hub75_panel {
    struct led_light light;
    struct scanrig_panel kind; /* its blanking is how long a row takes to turn off */
    int chain, lag;

    struct hub75_pins pins;
    uint8_t shifted[HUB75_LONGEST_CHAIN], latched[HUB75_LONGEST_CHAIN];
    int oldest;                   /* in `shifted`, which is a ring */
    int latch_clocks;             /* under this pulse of the latch */
    bool has_current, is_enabled; /* an FM6126A's registers */
    int last_row, since_change;
    uint32_t lit_clocks, ghost_clocks; /* not yet added to the light */
};

/* The caller then sets `light.take`. The kind has been settled; its mirror options are not used. */
void hub75_panel_init(struct hub75_panel *panel, const struct scanrig_panel *kind, double clock_hz);
void hub75_panel_clock(struct hub75_panel *panel, struct hub75_pins pins);

#endif
