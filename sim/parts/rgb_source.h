/* An RGB camera that looks at a picture: one frame of 625 lines, at 27 MS/s. Its figures are
 * written out here, apart from the rig's own table, so that one mistake cannot hide another. */
#ifndef SIM_PARTS_RGB_SOURCE_H
#define SIM_PARTS_RGB_SOURCE_H

#include "host/picture/picture.h"

enum { RGB_SOURCE_LINE = 1728, RGB_SOURCE_SAMPLES = RGB_SOURCE_LINE * 625 };
enum { RGB_SOURCE_WIDTH = 1403, RGB_SOURCE_HEIGHT = 576 };

/* Adds 0 to 0.7 V for one channel of an RGB picture of the size above. */
void rgb_source_add_picture(int16_t *samples, const struct picture *picture, int channel);
/* Adds pulses of -0.3 V. */
void rgb_source_add_sync(int16_t *samples);

#endif
