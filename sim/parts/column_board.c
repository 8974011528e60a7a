/* The column board. */
#include "sim/parts/column_board.h"

#include <string.h>

enum { BLOCKS = 3, COLUMNS = 65, ROWS = 32, LONGEST_UNADDED = 8192 };

#define LAG_S 2e-6

void column_board_init(struct column_board *board, double clock_hz)
{
    memset(board, 0, sizeof *board);
    board->lag = board->since_change = (int)(LAG_S * clock_hz);
    board->pins.oe_n = true;
    memset(board->latches, 0xFF, sizeof board->latches); /* the worst that power-on can leave */

    struct led_light *light = &board->light;
    light->width = BLOCKS * COLUMNS;
    light->height = ROWS;
    light->addresses = COLUMNS;
    light->clock_hz = clock_hz;
    light->quiet_s = 400e-6;
    light->full_duty = 0.9598;
}

static void light_column(struct column_board *board, int number, uint32_t clocks)
{
    for (int block = 0; clocks && number < COLUMNS && block < BLOCKS; block++)
        for (int y = 0; y < ROWS; y++)
            for (int green = 0; green < 2; green++)
                board->light.lit[(y * BLOCKS + block) * COLUMNS + number][green] +=
                    (board->latches[block][4 * green + y / 8] >> y % 8 & 1) * clocks;
}

void column_board_clock(struct column_board *board, struct column_pins pins)
{
    struct column_pins before = board->pins;
    if (pins.number != before.number || pins.oe_n > before.oe_n || pins.strobe ||
        board->lit_clocks >= LONGEST_UNADDED) {
        light_column(board, before.number, board->lit_clocks);
        light_column(board, board->last_number, board->ghost_clocks);
        board->lit_clocks = board->ghost_clocks = 0;
    }
    if (pins.number != before.number) {
        board->last_number = before.number;
        board->since_change = 0;
    }
    board->pins = pins;
    if (pins.strobe && pins.block < BLOCKS)
        board->latches[pins.block][pins.latch] = pins.data;

    led_light_clock(&board->light, pins.number, !pins.oe_n, pins.strobe);
    bool lags = board->since_change < board->lag;
    board->since_change += lags;
    board->lit_clocks += !pins.oe_n;
    board->ghost_clocks += !pins.oe_n && lags;
}
