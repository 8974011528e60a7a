/* The boards on USB, and the choice of one. */
#ifndef HOST_LIBSCANRIG_LINK_USB_SURVEY_H
#define HOST_LIBSCANRIG_LINK_USB_SURVEY_H

#include <ftdi.h>

#include "host/base/error.h"

struct usb_chip {
    int product_id;
    const char *board; /* as it appears in the USB product string */
    enum ftdi_interface channel;
    int bauds[2];
};

struct usb_choice {
    struct libusb_device *device; /* the caller unrefs it */
    const struct usb_chip *chip;
    char name[80]; /* for --device */
};

/* `which` is as in struct transport_name. `kind` is a board's name, or null for any. `ftdi` may be
 * null, as ftdi_new() gives on a machine with no USB at all. */
bool usb_survey_choose(struct ftdi_context *ftdi, const char *which, const char *kind,
                       struct usb_choice *choice, struct scanrig_error *error);

#endif
