/* A composite video source with faults to order, as ADC codes. It shows a flat grey field. */
#ifndef TESTS_EQUIVALENCE_STUDIO_H
#define TESTS_EQUIVALENCE_STUDIO_H

#include <stdbool.h>
#include <stdint.h>

struct studio {
    double clock_hz;
    bool is_525, progressive;
    double gain, offset, hum, noise; /* the last three in volts; the noise is even, to this peak */
    double ppm;
    int lose_one_in; /* of the line pulses; 0 for none */
    double luma;     /* volts */
    bool protected;  /* false pulses in vertical blanking */

    long clocks;
    /* Where the last code was taken: */
    int line;       /* from 0, at the upper field's first broad pulse */
    double line_us; /* from its sync edge */
    bool lost;
};

uint8_t studio_next(struct studio *studio);

#endif
