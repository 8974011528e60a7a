/* What capturing needs of the video input. */
#ifndef HOST_LIBSCANRIG_CAMERA_H
#define HOST_LIBSCANRIG_CAMERA_H

#include "host/libscanrig/rig.h"
#include "host/libscanrig/scanrig_capture.h"

/* Chooses the input, and waits for it to lock. Without a lock it fails, and says why. */
bool camera_await(struct scanrig *rig, enum scanrig_input input, struct scanrig_signal *signal,
                  struct scanrig_error *error);

bool camera_select(struct scanrig *rig, enum scanrig_input input, struct scanrig_error *error);

/* Always fails: says why no whole picture came. */
bool camera_explain_failure(struct scanrig *rig, struct scanrig_error *error);

#endif
