/* Steers the subcarrier until two lines' bursts, added, point along -U. */
#ifndef C_MODEL_COLOUR_BURST_PLL_H
#define C_MODEL_COLOUR_BURST_PLL_H

#include "c-model/filter/divider.h"

struct burst_pll {
    struct {
        bool new_line, is_525, measured, found, present, band_358;
        int16_t burst_u, burst_v;
    } in;
    struct {
        uint32_t step;
        bool locked, swinging, v_inverted, steady;
        uint16_t size_u;
    } out;
    int clock_hz;
    struct {
        int u, v;
        bool found;
    } last;
    int sum_u, sum_v, swing;
    int since_burst; /* clocks since two bursts were added; 0 once they have been acted on */
    struct divider divide;
    int error, trim;
    bool steers;
    int confidence, swings, unlocked_lines;
};

void burst_pll_init(struct burst_pll *pll, int clock_hz);
void burst_pll_step(struct burst_pll *pll);

#endif
