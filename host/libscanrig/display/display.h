/* Pointing the monitor and the TV output at the frame store. */
#ifndef HOST_LIBSCANRIG_DISPLAY_DISPLAY_H
#define HOST_LIBSCANRIG_DISPLAY_DISPLAY_H

#include "host/libscanrig/rig.h"

/* The TV output has the registers of `display`, at its own address. */
#define ON_TV(name) (TV_ADDRESS - DISPLAY_ADDRESS + (name))

/* What to show. All but `mode` are for the indexed and camera modes. */
struct display_view {
    int mode;                     /* DISPLAY_MODE_... */
    int width, height;            /* in pixels, to be stretched over the screen */
    int base, stride, interleave; /* in pairs of bytes, as in docs/registers.md */
    bool chroma;
    double coverage; /* the share of the screen's height to fill */
};

/* Fails unless the profile has a monitor or a TV output. */
bool display_require(const struct scanrig *rig, struct scanrig_error *error);

/* On every output that the rig has. Returns once it is on their screens. */
bool display_show_view(struct scanrig *rig, const struct display_view *view,
                       struct scanrig_error *error);

/* The same, but returns while the present frame is still being shown. */
bool display_ask_for_view(struct scanrig *rig, const struct display_view *view,
                          struct scanrig_error *error);

/* These two are in show.c, and look only at a screen's layout and size. */
bool display_check_screen(const struct scanrig *rig, const struct scanrig_screen *screen,
                          struct scanrig_error *error);
struct display_view display_view_of(const struct scanrig_screen *screen);

/* As the palette's device takes them. */
void display_palette_planes(const uint8_t colours[256][3], uint8_t planes[3][256]);

/* The outputs should be blank meanwhile. */
bool display_load_palette(struct scanrig *rig, const uint8_t colours[256][3],
                          struct scanrig_error *error);
bool display_load_greys(struct scanrig *rig, struct scanrig_error *error);

bool display_stop_capture(struct scanrig *rig, struct scanrig_error *error);
/* Stops capturing and blanks the outputs, so that the frame store is the host's alone. */
bool display_release_store(struct scanrig *rig, struct scanrig_error *error);

#endif
