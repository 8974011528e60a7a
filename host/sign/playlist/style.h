/* How a message looks and moves. A playlist and the command line set it by the same names. */
#ifndef HOST_SIGN_PLAYLIST_STYLE_H
#define HOST_SIGN_PLAYLIST_STYLE_H

#include "host/base/error.h"

enum sign_effect {
    SIGN_AUTO, /* still if the message fits, else scrolling left */
    SIGN_STILL,
    SIGN_SCROLL_LEFT,
    SIGN_SCROLL_RIGHT,
    SIGN_SCROLL_UP,
    SIGN_SCROLL_DOWN,
    SIGN_WIPE,
    SIGN_CURTAIN,
    SIGN_BLINK,
    SIGN_DISSOLVE,
    SIGN_FADE,
};

/* The value is how many halves of a line's spare room go to its left. */
enum sign_align { SIGN_LEFT, SIGN_CENTRE, SIGN_RIGHT };

enum { SIGN_BUDDHIST_LEAD = 543 }; /* years ahead of the common era */

struct sign_style {
    int enter, exit; /* enum sign_effect */
    int speed;       /* pixels a second */
    double hold;     /* seconds; negative if not given */
    int align;       /* enum sign_align */
    bool wrap;
    char font[256]; /* empty for the default */
    /* A span may have its own of these. */
    int height;      /* rows; 0 if not given */
    uint32_t colour; /* 0xRRGGBB */
    bool thai_digits, thai_names, buddhist_year;
};

extern const struct sign_style sign_default_style;

/* Both end with a null pointer. The second is the end of the first. */
extern const char *const sign_style_keys[];
extern const char *const *const sign_span_keys;

/* A wrong key or value is a SCANRIG_BAD_ARGUMENT. */
bool sign_style_set(struct sign_style *style, const char *key, const char *value,
                    struct scanrig_error *error);

#endif
