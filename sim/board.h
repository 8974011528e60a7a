/* The boards and profiles that the virtual rig can be. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include "host/base/error.h"
#include "sim/dut.h"

struct board {
    const char *name, *profile;
    dut_factory *create;
    double oscillator_hz;
    int usb_buffer_bytes; /* in the FTDI chip, each way */
    int usb_most_baud;
};

bool board_find(const char *name, const char *profile, struct board *board,
                struct scanrig_error *error);

#endif
