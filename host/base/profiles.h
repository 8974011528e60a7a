/* The boards and profiles that this build has, which tops.inc lists. */
#ifndef HOST_BASE_PROFILES_H
#define HOST_BASE_PROFILES_H

#include "host/base/error.h"

struct profile {
    const char *board, *name;
    int index; /* in tops.inc */
};

/* By names as a user typed them. An error lists the choices. */
bool profile_find(const char *board, const char *name, struct profile *profile,
                  struct scanrig_error *error);

#endif
