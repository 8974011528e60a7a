/* The block layout: 640x480 in all 64 colours. In each channel a pixel has one bit, and each
 * 4x4 block has a selector that says which two of the four levels its bits stand for. */
#ifndef HOST_SCREEN_BLOCKS_H
#define HOST_SCREEN_BLOCKS_H

#include "host/screen/halftone.h"

/* Adds one channel, 0 for red, to `data`, which starts as zeros. */
void blocks_encode(struct halftone *plane, int channel, bool dither, uint8_t *data);

/* red << 4 | green << 2 | blue */
int blocks_colour_at(const uint8_t *data, int x, int y);

#endif
