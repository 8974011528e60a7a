/* A composite video source with faults to order. */
#include "tests/equivalence/studio.h"

#include <math.h>

#include "sim/parts/signal.h"
#include "tests/equivalence/bench.h"

#define EDGE_US 0.2

/* From 0 to 1, with the half-way points of its edges at 0 and `width`. */
static double pulse(double us, double width)
{
    return CLAMP(MIN(us, width - us) / EDGE_US + 0.5, 0, 1);
}

static double pulse_width(const struct studio *studio, int half_line)
{
    int halves = studio->is_525 ? 525 : 625, pulses = studio->is_525 ? 6 : 5;
    int in_field = half_line % (halves - studio->progressive);
    if (in_field < pulses)
        return 27.2;
    if (!studio->progressive && (in_field < 2 * pulses || in_field >= halves - pulses))
        return 2.3;
    return half_line % 2 || studio->lost ? 0 : 4.7;
}

static double volts_at(const struct studio *studio, double line_period_us)
{
    double us = studio->line_us, half_us = line_period_us / 2, low = 0;
    for (int half = 0; half < 3; half++) {
        double width = pulse_width(studio, 2 * studio->line + half);
        low += width > 0 ? pulse(us - half * half_us, width) : 0;
    }
    int field_lines = studio->is_525 ? 262 : 312;
    int in_field = studio->line % (field_lines + !studio->progressive);
    bool in_picture = in_field >= 22 && in_field < field_lines - 4;
    double high = in_picture * studio->luma * pulse(us - 10.4, 51.5);
    for (int i = 0; studio->protected && in_field >= 9 && in_field < 18 && i < 6; i++) {
        low += 0.8 * pulse(us - 8.9 - 5.9 * i, 2.25);
        high += 0.8 * pulse(us - 11.2 - 5.9 * i, 2.7);
    }
    return high - 0.3 * low;
}

uint8_t studio_next(struct studio *studio)
{
    double seconds = (double)studio->clocks++ / studio->clock_hz;
    double period_us = studio->is_525 ? 63.5556 : 64;
    double lines = seconds * 1e6 * (1 + studio->ppm * 1e-6) / period_us + 100;
    int frame_lines = studio->progressive ? (studio->is_525 ? 262 : 312)
                      : studio->is_525    ? 525
                                          : 625;
    studio->line = (int)lines % frame_lines;
    double line_us = (lines - floor(lines)) * period_us;
    if (studio->line_us < 48 && line_us >= 48) /* well before the next pulse's edge */
        studio->lost = studio->lose_one_in && bench_one_in(studio->lose_one_in);
    studio->line_us = line_us;

    double noise = studio->noise * (bench_random(2001) / 1000.0 - 1);
    double hum = studio->hum > 0 ? studio->hum * sin(2 * M_PI * 50 * seconds) : 0;
    return signal_to_code(
        (float)(volts_at(studio, period_us) * studio->gain + studio->offset + hum + noise));
}
