/* Where captured frames go: one picture, numbered pictures, or a Y4M stream. */
#ifndef HOST_GRABBER_RECORDING_H
#define HOST_GRABBER_RECORDING_H

#include "host/libscanrig/scanrig_capture.h"
#include "host/viewer/shelf.h"

struct recording {
    struct shelf shelf; /* set this up before adding a frame */
    const char *path;
    bool is_stream, numbered;
    struct file_output stream;
    int frames;
    char last_path[4096];
};

/* "-" and NAME.y4m are streams. With `many`, other names are numbered from 1: at their %d or %04d,
 * or else as NAME-0001.EXT. This checks the name, and needs no rig yet. */
bool recording_init(struct recording *recording, const char *path, bool many,
                    struct scanrig_error *error);
bool recording_add(struct recording *recording, const struct scanrig_frame *frame,
                   struct scanrig_error *error);
/* A stream's file keeps the whole frames that it got. With none, there is no file. */
bool recording_finish(struct recording *recording, struct scanrig_error *error);

#endif
