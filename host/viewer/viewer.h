/* Puts pictures and animations on a monitor, a TV or a sign, in the best layout that it has. */
#ifndef HOST_VIEWER_VIEWER_H
#define HOST_VIEWER_VIEWER_H

#include "host/picture/animation.h"
#include "host/screen/screen.h"
#include "host/sign/program/program.h"

enum viewer_mode {
    VIEWER_COLOUR,  /* 640x480 in the 64 colours of VGA */
    VIEWER_PALETTE, /* 256 colours chosen for the picture, at the size that fits */
    VIEWER_MONO,    /* 640x480 in black and white */
};

/* In the order of the enum, ending with a null pointer. */
extern const char *const viewer_mode_names[];

struct viewer_wishes {
    enum viewer_mode mode;
    struct screen_options screen; /* only the fit, the dither and the threshold count */
    bool for_tv;                  /* rather than the monitor, on a rig that has both */
    int raw_width, raw_height;
};

/* How to load a picture that is to be shown, on any rig. */
struct picture_load_options viewer_load_options(const struct viewer_wishes *wishes);

struct viewer {
    struct scanrig *rig;
    struct screen_options options;
    struct scanrig_panel panel;  /* has a size if the rig is a sign */
    struct scanrig_screen shown; /* `data` is null unless a picture is on the monitor or the TV */
    int width, height;           /* of the last picture, as stored */
};

/* A picture made ready for the rig: one of the two. */
struct viewer_slide {
    struct scanrig_screen screen;
    struct sign_program program;
};

/* Harmless on a zeroed or presented slide, and on one whose preparing failed. */
void viewer_slide_destroy(struct viewer_slide *slide);

/* Destroy it whether or not this succeeds. */
bool viewer_init(struct viewer *viewer, struct scanrig *rig, const struct viewer_wishes *wishes,
                 struct scanrig_error *error);
/* One that only prepares, for a monitor. A roomy frame store holds a byte for each of its pixels.
 */
void viewer_init_alone(struct viewer *viewer, bool roomy, const struct viewer_wishes *wishes);
void viewer_destroy(struct viewer *viewer);

/* Showing has two halves, so that one picture can be prepared while another is up. The second takes
 * over the slide, and is the only call that reaches the rig. With `follows`, the picture replaces
 * the last one in plain sight, as an animation's frames do. */
bool viewer_prepare(const struct viewer *viewer, const struct picture *picture,
                    struct viewer_slide *slide, struct scanrig_error *error);
bool viewer_present(struct viewer *viewer, struct viewer_slide *slide, bool follows,
                    struct scanrig_error *error);
/* Both halves. */
bool viewer_show(struct viewer *viewer, const struct picture *picture, bool follows,
                 struct scanrig_error *error);

/* Shows every frame once, from the first, and leaves the last one up. Frames stay for their delay,
 * or for as long as the link takes. `interrupt` may be null. */
bool viewer_play(struct viewer *viewer, struct animation *animation,
                 const volatile sig_atomic_t *interrupt, struct scanrig_error *error);

#endif
