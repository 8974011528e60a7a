/* What capturing needs of the video input. */
#ifndef HOST_LIBSCANRIG_CAPTURE_CAMERA_H
#define HOST_LIBSCANRIG_CAPTURE_CAMERA_H

#include "host/libscanrig/rig.h"
#include "host/libscanrig/scanrig_capture.h"

/* Fails unless the profile has a video input. */
bool camera_require(const struct scanrig *rig, struct scanrig_error *error);

/* Chooses the input, and waits for it to lock. Without a lock it fails, and says why. */
bool camera_await(struct scanrig *rig, enum scanrig_input input, struct scanrig_signal *signal,
                  struct scanrig_error *error);

bool camera_select(struct scanrig *rig, enum scanrig_input input, struct scanrig_error *error);

/* Always fails: says why no whole picture came. */
bool camera_explain_failure(struct scanrig *rig, struct scanrig_error *error);

/* ---- These need no rig, and serve the software decoder too. */

/* From the `camera` status registers. */
void camera_describe_signal(const struct rig_block *status, int clock_hz,
                            struct scanrig_signal *signal);
/* To its settings, all but the input. */
bool camera_make_settings(const struct scanrig_camera *camera, int clock_hz,
                          struct rig_block *settings, struct scanrig_error *error);
/* Always fails: says why such a signal gives no picture. */
bool camera_refuse_signal(const struct scanrig_signal *signal, struct scanrig_error *error);

#endif
