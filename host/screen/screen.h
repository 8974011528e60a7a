/* From a picture to the bytes that the rig's frame store displays, and back. Needs no rig. */
#ifndef HOST_SCREEN_SCREEN_H
#define HOST_SCREEN_SCREEN_H

#include "host/picture/load.h"

enum { SCREEN_WIDTH = 640, SCREEN_HEIGHT = 480 };

enum screen_fit {
    SCREEN_FIT,    /* all of the picture, scaled, with black bars */
    SCREEN_FILL,   /* all of the screen: scaled and cropped */
    SCREEN_CENTER, /* one stored pixel for each of the picture's: cropped or bordered */
};

/* In the order of the enum, ending with a null pointer. */
extern const char *const screen_fit_names[];

/* Zero is the usual choice for everything but the layout. */
struct screen_options {
    enum scanrig_layout layout;
    enum screen_fit fit;
    bool half_size;   /* indexed only: 320x240, which the rig doubles */
    bool own_palette; /* indexed only: up to 256 colours chosen for the picture, not the 64 */
    bool no_dither;
    bool use_threshold; /* in any layout: white where the luma reaches `threshold`, else black */
    int threshold;
    struct scanrig_tv tv; /* if it has a size, the picture is for that TV, in place of a layout */
};

/* Transparency goes over black. A picture that the layout can hold comes through unchanged.
 * The size and the palette are filled in for every layout. The 64 colours are at
 * red << 4 | green << 2 | blue. */
bool screen_encode(const struct picture *picture, const struct screen_options *options,
                   struct scanrig_screen *screen, struct scanrig_error *error);
void screen_destroy(struct scanrig_screen *screen);

/* What the screen looks like: an RGB picture of its stored size. */
bool screen_render(const struct scanrig_screen *screen, struct picture *picture,
                   struct scanrig_error *error);

/* How to load a picture for this screen, with no more work and memory than it needs. */
struct picture_load_options screen_load_options(const struct screen_options *options);

#endif
