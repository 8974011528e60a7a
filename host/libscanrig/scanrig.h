/* libscanrig: finds a rig and drives it. */
#ifndef SCANRIG_H
#define SCANRIG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SCANRIG_VERSION "0.1.0"

/* What kind of failure it was, for programs that act on it. */
enum scanrig_cause {
    SCANRIG_FAILED = 1,   /* none of the kinds below */
    SCANRIG_BAD_ARGUMENT, /* the caller asked for something that can never work */
    SCANRIG_INTERRUPTED,  /* the interrupt flag was raised */
    SCANRIG_NOT_FOUND,    /* no such rig or file */
};

struct scanrig_error {
    enum scanrig_cause cause;
    char message[1024]; /* what failed, and on what */
    char hint[256];     /* what to try; may be empty */
};

#endif
