// Physical units in terms of the module's own CLOCK_HZ, to the nearest whole number.
`ifndef CLOCKS
`define CLOCKS(nanoseconds) $rtoi(CLOCK_HZ * 1.0e-9 * (nanoseconds) + 0.5)
// The step of a 24-bit phase accumulator.
`define PHASE_STEP(hertz) $rtoi(16777216.0 * (hertz) / CLOCK_HZ + 0.5)
`endif
