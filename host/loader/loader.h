/* Writes a bitstream to a board's flash, by running openFPGALoader. */
#ifndef HOST_LOADER_LOADER_H
#define HOST_LOADER_LOADER_H

#include <stdio.h>

#include "host/base/error.h"

struct loader_job {
    const char *board, *profile;
    const char *bitstream; /* null: the one built with this program */
    const char *serial;    /* of the board's FTDI chip; may be null */
    FILE *log;             /* gets what openFPGALoader prints */
    const volatile sig_atomic_t *interrupt;
    char path[4096]; /* is set to the file that was written */
};

bool loader_flash(struct loader_job *job, struct scanrig_error *error);

#endif
