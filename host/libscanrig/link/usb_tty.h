/* Whether a program is using a board through the kernel's serial driver. Claiming the channel would
 * take the tty from under it. */
#ifndef HOST_LIBSCANRIG_LINK_USB_TTY_H
#define HOST_LIBSCANRIG_LINK_USB_TTY_H

#include "host/libscanrig/link/usb_survey.h"

/* Fails if the tty of the rig's channel is locked, as scanrig locks it. */
bool usb_tty_check_free(const struct usb_choice *board, struct scanrig_error *error);

#endif
