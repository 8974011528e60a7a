/* Dithering to the monitor's fixed levels, where each channel is a problem of its own. */
#ifndef HOST_SCREEN_CHANNELS_H
#define HOST_SCREEN_CHANNELS_H

#include "host/screen/screen.h"

/* The canvas is grey or RGB, and of the screen's size. The screen's data must start as zeros. */
bool channels_encode(const struct picture *canvas, bool dither, struct scanrig_screen *screen,
                     struct scanrig_error *error);

#endif
