/* A chain of HUB75 panels. */
#include "sim/parts/hub75_panel.h"

#include <string.h>

enum { CURRENT_CLOCKS = 11, ENABLE_CLOCKS = 12, ENABLE_BIT = 6, CHIP_OUTPUTS = 16, ALL_PINS = 077 };
enum { LONGEST_UNADDED = 4096 }; /* clocks */

void hub75_panel_init(struct hub75_panel *panel, const struct scanrig_panel *kind, double clock_hz)
{
    memset(panel, 0, sizeof *panel);
    panel->kind = *kind;
    panel->chain = kind->width * kind->height / (2 * kind->scan);
    panel->lag = panel->since_change = (int)(kind->blanking_ns * clock_hz / 1e9);
    panel->has_current = panel->is_enabled = !kind->fm6126a;
    panel->pins.oe_n = true;
    memset(panel->latched, ALL_PINS, sizeof panel->latched); /* the worst that power-on can leave */

    struct led_light *light = &panel->light;
    light->width = kind->width;
    light->height = kind->height;
    light->addresses = kind->scan;
    light->clock_hz = clock_hz;
    light->quiet_s = 120e-6;
    light->full_duty = 0.7;
    light->follows_duty = true;
}

/* What is shifted in first goes furthest: to the left of the top panel. */
static void light_row(struct hub75_panel *panel, int row, uint32_t clocks)
{
    const char *order = scanrig_order_names[panel->kind.order];
    int width = panel->kind.width, scan = panel->kind.scan;
    for (int at = 0; clocks && at < panel->chain; at++) {
        for (int pin = 0; panel->latched[at] >> pin; pin++) {
            int y = (2 * (at / width) + pin / 3) * scan + row;
            int colour = order[pin % 3] == 'r' ? 0 : order[pin % 3] == 'g' ? 1 : 2;
            panel->light.lit[y * width + at % width][colour] +=
                (panel->latched[at] >> pin & 1) * clocks;
        }
    }
}

static void add_light(struct hub75_panel *panel)
{
    if (panel->has_current && panel->is_enabled) {
        light_row(panel, panel->pins.row, panel->lit_clocks);
        light_row(panel, panel->last_row, panel->ghost_clocks);
    }
    panel->lit_clocks = panel->ghost_clocks = 0;
}

static uint8_t shifted_at(const struct hub75_panel *panel, int at)
{
    return panel->shifted[(panel->oldest + at) % panel->chain];
}

static void latch(struct hub75_panel *panel)
{
    add_light(panel);
    for (int at = 0; at < panel->chain; at++)
        panel->latched[at] = shifted_at(panel, at);
}

/* Whether each chip of each line has been given one of these bits. */
static bool every_chip_has(const struct hub75_panel *panel, int bits)
{
    for (int chip = 0; chip + CHIP_OUTPUTS <= panel->chain; chip += CHIP_OUTPUTS) {
        int lines = 0;
        for (int bit = 0; bit < CHIP_OUTPUTS; bit++)
            lines |= bits >> bit & 1 ? shifted_at(panel, chip + CHIP_OUTPUTS - 1 - bit) : 0;
        if (lines != ALL_PINS)
            return false;
    }
    return true;
}

/* To an FM6126A, the number of clocks under the latch is a command. */
static void obey(struct hub75_panel *panel)
{
    if (panel->latch_clocks == CURRENT_CLOCKS)
        panel->has_current = every_chip_has(panel, 0x7FFF);
    else if (panel->latch_clocks == ENABLE_CLOCKS)
        panel->is_enabled = every_chip_has(panel, 1 << ENABLE_BIT);
    else
        latch(panel);
}

void hub75_panel_clock(struct hub75_panel *panel, struct hub75_pins pins)
{
    struct hub75_pins before = panel->pins;
    bool shifts = pins.clock != before.clock && pins.clock != panel->kind.falling_clock;
    pins.row &= panel->kind.scan - 1;
    if (pins.row != before.row || pins.oe_n > before.oe_n || panel->lit_clocks >= LONGEST_UNADDED)
        add_light(panel);
    if (pins.row != before.row) {
        panel->last_row = before.row;
        panel->since_change = 0;
    }
    panel->pins = pins;

    if (shifts) {
        panel->shifted[panel->oldest] = pins.rgb;
        panel->oldest = panel->oldest + 1 == panel->chain ? 0 : panel->oldest + 1;
    }
    if (!panel->kind.fm6126a && pins.latch && (shifts || !before.latch))
        latch(panel);
    if (panel->kind.fm6126a && before.latch && !pins.latch)
        obey(panel);
    panel->latch_clocks = pins.latch ? panel->latch_clocks + shifts : 0;

    led_light_clock(&panel->light, pins.row, !pins.oe_n, shifts);
    bool lags = panel->since_change < panel->lag;
    panel->since_change += lags;
    panel->lit_clocks += !pins.oe_n;
    panel->ghost_clocks += !pins.oe_n && lags;
}
