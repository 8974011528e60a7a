/* What the rest of the library needs of the monitor. */
#ifndef HOST_LIBSCANRIG_DISPLAY_H
#define HOST_LIBSCANRIG_DISPLAY_H

#include "host/libscanrig/rig.h"

/* Stops live video and blanks the monitor, so that the frame store is the host's alone. */
bool display_release_store(struct scanrig *rig, struct scanrig_error *error);

#endif
