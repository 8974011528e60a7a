/* Picks the source that the mode names. */
#include "c-model/display/pixel_mixer.h"

static uint32_t source_colour(const struct pixel_mixer *mixer)
{
    int levels = mixer->in.plane_levels;
    switch (mixer->in.mode) {
    case DISPLAY_MODE_MONO:
    case DISPLAY_MODE_BLOCKS:
        return ((levels >> 4) << 16 | (levels >> 2 & 3) << 8 | (levels & 3)) * 85;
    case DISPLAY_MODE_INDEXED:
    case DISPLAY_MODE_CAMERA:
        return mixer->in.palette_shown ? mixer->in.palette_rgb : 0;
    default:
        return mixer->in.pattern_rgb;
    }
}

void pixel_mixer_step(struct pixel_mixer *mixer)
{
    mixer->out.video_rgb = mixer->visible ? source_colour(mixer) : 0;
    mixer->out.video_visible = mixer->visible;
    mixer->out.video_hsync = mixer->hsync;
    mixer->out.video_vsync = mixer->vsync;
    mixer->visible = mixer->in.raster_visible;
    mixer->hsync = mixer->in.raster_hsync;
    mixer->vsync = mixer->in.raster_vsync;
}
