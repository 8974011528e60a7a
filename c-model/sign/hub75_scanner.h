/* Drives a HUB75 chain. Each line has up to four passes, and each pass is shifted in while the one
 * before it is lit. */
#ifndef C_MODEL_SIGN_HUB75_SCANNER_H
#define C_MODEL_SIGN_HUB75_SCANNER_H

#include "c-model/sign/sign_format.h"

struct hub75_scanner {
    struct {
        bool run, fm6126a, falling_clock, line_valid;
        uint8_t chain, sweeps, blanking, order, brightness, line_row, line_sweep;
        uint16_t slot;
        uint32_t line_data;
    } in;
    struct {
        bool line_ready, panel_clock, panel_latch, panel_lit;
        uint8_t line_column, panel_rgb, panel_row;
        bool shifting;
    } out;
    enum { HUB75_FETCH, HUB75_BEGIN, HUB75_SHIFT, HUB75_WAIT, HUB75_CHANGE } state;
    /* The first two write an FM6126A's registers. The others show a bit of light each. */
    enum { PASS_CURRENT, PASS_ENABLE, PASS_TOP, PASS_SECOND, PASS_MIDDLE, PASS_LOW } pass;
    int row, sweep, clocks; /* `clocks` counts within a state */
    int slot_left, light_left;
    bool clock;
};

void hub75_scanner_settle(struct hub75_scanner *scanner);
void hub75_scanner_step(struct hub75_scanner *scanner);

#endif
