/* 256 colours chosen for an RGB picture, and the picture in those colours. */
#ifndef HOST_SCREEN_PALETTE_H
#define HOST_SCREEN_PALETTE_H

#include "host/picture/picture.h"

enum { PALETTE_COLOURS = 256 };

/* Holds every colour if there are few enough, and pure black if the picture has any. */
bool palette_choose(const struct picture *picture, uint8_t palette[PALETTE_COLOURS][3],
                    struct scanrig_error *error);

/* Writes an index for each pixel. Sorts the palette, and tunes the colours that fit ill. */
bool palette_map(const struct picture *picture, uint8_t palette[PALETTE_COLOURS][3], bool dither,
                 uint8_t *indices, struct scanrig_error *error);

#endif
