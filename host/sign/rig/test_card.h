/* The test card, which tells what kind of panel is plugged in. */
#ifndef HOST_SIGN_RIG_TEST_CARD_H
#define HOST_SIGN_RIG_TEST_CARD_H

#include "host/sign/program/program.h"

/* A border, a diagonal, a grey ramp, and the letters R, G and B in their colours. The column board
 * has Y for B. */
bool sign_show_test_card(struct scanrig *rig, struct scanrig_error *error);

#endif
