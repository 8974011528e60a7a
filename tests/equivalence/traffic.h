/* Random bytes for the link's benches. */
#ifndef TESTS_EQUIVALENCE_TRAFFIC_H
#define TESTS_EQUIVALENCE_TRAFFIC_H

#include <stddef.h>
#include <stdint.h>

/* COBS cares where the zeros are, so a call gives many of them, a few, or none. */
void traffic_fill(uint8_t *bytes, size_t size);

#endif
