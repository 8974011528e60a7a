/* libscanrig: the LED sign. The rules at the top of scanrig.h hold here too.
 *
 * The calls that set something only write to the rig, so a recording of them can be replayed. */
#ifndef HOST_LIBSCANRIG_SCANRIG_SIGN_H
#define HOST_LIBSCANRIG_SCANRIG_SIGN_H

#include <time.h>

#include "scanrig.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- The panel */

enum { SCANRIG_COLUMN_WIDTH = 195, SCANRIG_COLUMN_HEIGHT = 32 };

/* The colours that a panel's R, G and B pins light. */
enum scanrig_order { SCANRIG_RGB, SCANRIG_RBG, SCANRIG_GRB, SCANRIG_GBR, SCANRIG_BRG, SCANRIG_BGR };

/* "rgb" and so on, ending with a null pointer. */
extern const char *const scanrig_order_names[];

struct scanrig_panel {
    int width, height; /* 64x32; at most 192x32 or 96x64. 195x32 is the column board */
    bool mirror_x, mirror_y;
    /* HUB75 only */
    int scan; /* row addresses: 8, 16 or 32; half the height. Less means a stack of panels */
    enum scanrig_order order;
    int blanking_ns; /* dark after each change of row; 320; at most 10,200 */
    bool fm6126a, falling_clock;
    int row_hz; /* a result: how often each row is lit */
};

/* Fills in the defaults and `row_hz`, and refuses what no sign can be. Needs no rig. */
bool scanrig_panel_settle(struct scanrig_panel *panel, struct scanrig_error *error);
bool scanrig_panel_is_column(const struct scanrig_panel *panel);

/* The rig keeps these until its power is cut. Setting them starts the playlist again. */
bool scanrig_sign_set_panel(struct scanrig *rig, const struct scanrig_panel *panel,
                            struct scanrig_error *error);
bool scanrig_sign_get_panel(struct scanrig *rig, struct scanrig_panel *panel,
                            struct scanrig_error *error);

/* ---- Playing */

enum { SCANRIG_PLAYLIST_BYTES = 40576 };

/* Sends a playlist in the form of docs/sign-design.md. The old one plays until the new one has
 * arrived whole, and goes on playing if it does not. */
bool scanrig_sign_play(struct scanrig *rig, const void *playlist, size_t size,
                       struct scanrig_error *error);

/* From 0 to 100, in steps that look even. */
bool scanrig_sign_set_brightness(struct scanrig *rig, int percent, struct scanrig_error *error);

/* Local time, from 2000 to 2099. The day of the week is worked out. */
bool scanrig_sign_set_time(struct scanrig *rig, const struct tm *time, int hundredths,
                           struct scanrig_error *error);
/* Refuses what scanrig_sign_set_time() would, and gives the calendar's bytes. Needs no rig. */
bool scanrig_sign_pack_time(const struct tm *time, uint8_t bytes[7], struct scanrig_error *error);

struct scanrig_sign_state {
    bool playing, time_known;
    int brightness;
    struct tm time;
};

bool scanrig_sign_get_state(struct scanrig *rig, struct scanrig_sign_state *state,
                            struct scanrig_error *error);

#ifdef __cplusplus
}
#endif

#endif
