/* Writes a bitstream to a board's flash, by running openFPGALoader. */
#ifndef HOST_LOADER_LOADER_H
#define HOST_LOADER_LOADER_H

#include <stdio.h>

#include "host/base/error.h"

struct loader_job {
    const char *board, *profile;
    const char *bitstream; /* null: the one built or installed with this program */
    const char *revision; /* as printed on a ULX3S, to choose its own bitstream; null: the latest */
    const char *device;   /* as in struct scanrig_options, but a tty's path counts as "auto" */
    bool unprotect;       /* write even a protected flash */
    FILE *log;            /* gets what openFPGALoader prints */
    const volatile sig_atomic_t *interrupt;
    char path[4096];    /* is set to the file that was written */
    const char *suited; /* is set to the revisions that it suits, or null if any or unknown */
};

/* It leaves what `boot save` has stored. */
bool loader_flash(struct loader_job *job, struct scanrig_error *error);

#endif
