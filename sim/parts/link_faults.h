/* A bad cable: drops, flips and repeats bytes at random. */
#ifndef SIM_PARTS_LINK_FAULTS_H
#define SIM_PARTS_LINK_FAULTS_H

#include <stdint.h>

struct link_faults {
    double share; /* of all bytes */
    uint64_t random;
};

/* Returns how many times the byte arrives, 0 to 2. It may have been changed. */
int link_faults_apply(struct link_faults *faults, uint8_t *byte);

#endif
