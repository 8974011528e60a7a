/* Drives the 32x195 red and green board: three blocks that light the same one of their columns. */
#ifndef C_MODEL_SIGN_COLUMN_SCANNER_H
#define C_MODEL_SIGN_COLUMN_SCANNER_H

#include "c-model/sign/sign_format.h"

enum { COLUMN_BLOCKS = 3, COLUMN_BLOCK_WIDTH = 65, COLUMN_HEIGHT = 32, COLUMN_CLOCKS_EACH = 6400 };

struct column_scanner {
    struct {
        bool run;
        uint8_t brightness;
        uint16_t scan_data;
    } in;
    struct {
        bool scan_read, frame_end, board_strobe, board_lit;
        uint16_t scan_word;
        uint8_t board_data, board_latch, board_block, board_column;
    } out;
    int column, clocks, light_left;
    uint16_t pixels[COLUMN_BLOCKS * COLUMN_HEIGHT];
};

void column_scanner_settle(struct column_scanner *scanner);
void column_scanner_step(struct column_scanner *scanner);

#endif
