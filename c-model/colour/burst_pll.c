/* Locks the subcarrier to the burst. */
#include "c-model/colour/burst_pll.h"

#include <stdlib.h>

enum { DIVIDES_AT = 3, DECIDES_AT = 12 }; /* clocks after a burst */
enum { WORST = 255, NEAR_ENOUGH = 64, MOST_TRIM = 1536, PHASE_GAIN = 1 << 13 };
enum { SURE = 32, SUREST = 63, MOST_SWINGS = 15, LINES_FOR_A_TRY = 128 };

static int nominal_step(const struct burst_pll *pll)
{
    bool tries_pal_m = pll->unlocked_lines / LINES_FOR_A_TRY % 2;
    int hertz = !pll->in.band_358 ? PAL_SUBCARRIER_HZ
                : !pll->in.is_525 ? PAL_N_SUBCARRIER_HZ
                : tries_pal_m     ? PAL_M_SUBCARRIER_HZ
                                  : NTSC_SUBCARRIER_HZ;
    return model_phase_step(pll->clock_hz, hertz);
}

void burst_pll_init(struct burst_pll *pll, int clock_hz)
{
    *pll = (struct burst_pll){.clock_hz = clock_hz};
    pll->out.step = nominal_step(pll);
    divider_init(&pll->divide, 8);
}

/* The error jumps the phase once, and moves the frequency for good. */
static void steer(struct burst_pll *pll)
{
    pll->out.step = nominal_step(pll) + pll->error * PHASE_GAIN + pll->trim;
    if (abs(pll->trim + pll->error) < MOST_TRIM)
        pll->trim += pll->error;
    if (pll->in.new_line && !pll->out.locked && ++pll->unlocked_lines % LINES_FOR_A_TRY == 0)
        pll->trim = 0;
}

static void judge_lock(struct burst_pll *pll)
{
    if (pll->confidence >= SURE)
        pll->out.locked = true;
    if (pll->confidence == 0)
        pll->out.locked = false;
    if (pll->steers)
        pll->confidence = model_clamp(pll->confidence + (pll->out.steady ? 1 : -1), 0, SUREST);
}

/* PAL's burst swings as far along V as it reaches along U. V is inverted where it swings down. */
static void follow_swing(struct burst_pll *pll)
{
    bool inverted = pll->out.steady ? pll->swing < 0 : pll->out.v_inverted != pll->in.new_line;
    pll->out.v_inverted = pll->out.swinging && inverted;
    if (pll->out.steady) {
        bool swings = model_size(pll->swing) > pll->out.size_u / 2;
        pll->swings = model_clamp(pll->swings + (swings ? 1 : -1), 0, MOST_SWINGS);
    }
    pll->out.swinging = pll->swings > MOST_SWINGS / 2;
}

/* |V| / (|U| + |V|) is near the angle when that is small, and never depends on the burst's size. */
static void find_error(struct burst_pll *pll)
{
    int size_u = model_size(pll->sum_u), size_v = model_size(pll->sum_v);
    int off_by = pll->sum_u < 0 ? (int)pll->divide.out.fraction : WORST;
    pll->steers = pll->since_burst == DECIDES_AT;
    pll->out.steady = pll->steers && off_by < NEAR_ENOUGH;
    pll->out.size_u = size_u;
    pll->error = !pll->steers ? 0 : pll->sum_v < 0 ? off_by : -off_by;
    divider_run(&pll->divide, pll->since_burst == DIVIDES_AT, size_v, size_u + size_v);
    pll->since_burst = pll->since_burst && !pll->steers ? pll->since_burst + 1 : 0;
}

static void add_burst(struct burst_pll *pll)
{
    pll->since_burst = pll->in.found && pll->last.found;
    pll->sum_u = pll->in.burst_u + pll->last.u;
    pll->sum_v = pll->in.burst_v + pll->last.v;
    pll->swing = pll->in.burst_v - pll->last.v;
    pll->last.u = pll->in.burst_u;
    pll->last.v = pll->in.burst_v;
    pll->last.found = pll->in.found;
}

void burst_pll_step(struct burst_pll *pll)
{
    steer(pll);
    judge_lock(pll);
    follow_swing(pll);
    find_error(pll);
    if (pll->in.measured)
        add_burst(pll);
    if (!pll->in.present)
        pll->trim = pll->confidence = pll->unlocked_lines = 0;
}
