/* Picks the source that the mode names, and blanks it outside the picture. */
#ifndef C_MODEL_DISPLAY_PIXEL_MIXER_H
#define C_MODEL_DISPLAY_PIXEL_MIXER_H

#include "c-model/model.h"

struct pixel_mixer {
    struct {
        uint8_t mode, plane_levels;
        bool raster_visible, raster_hsync, raster_vsync, palette_shown;
        uint32_t pattern_rgb, palette_rgb;
    } in;
    struct {
        uint32_t video_rgb;
        bool video_visible, video_hsync, video_vsync;
    } out;
    bool visible, hsync, vsync; /* the raster, in step with the sources */
};

void pixel_mixer_step(struct pixel_mixer *mixer);

#endif
