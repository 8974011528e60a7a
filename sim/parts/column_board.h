/* The 32x195 red and green board: three blocks of eight latches, and column drivers that are slow
 * to turn off. */
#ifndef SIM_PARTS_COLUMN_BOARD_H
#define SIM_PARTS_COLUMN_BOARD_H

#include "sim/parts/led_light.h"

struct column_pins {
    uint8_t data, latch, block, number;
    bool strobe, oe_n;
};

struct column_board {
    struct led_light light;
    struct column_pins pins;
    uint8_t latches[3][8];
    int lag, last_number, since_change;
    uint32_t lit_clocks, ghost_clocks; /* not yet added to the light */
};

/* The caller then sets `light.take`. */
void column_board_init(struct column_board *board, double clock_hz);
void column_board_clock(struct column_board *board, struct column_pins pins);

#endif
