/* Putting a picture or the test card on a rig's sign, at the size of its panel. */
#ifndef HOST_SIGN_SHOW_H
#define HOST_SIGN_SHOW_H

#include "host/sign/program.h"

/* scanrig_sign_get_panel() gives the size that the picture is fitted to. */
bool sign_show_picture(struct scanrig *rig, const struct picture *picture, enum screen_fit fit,
                       struct scanrig_error *error);

/* A border, a diagonal, a grey ramp, and the letters R, G and B in their colours. The column board
 * has Y for B. */
bool sign_show_test_card(struct scanrig *rig, struct scanrig_error *error);

#endif
