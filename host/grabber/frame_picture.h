/* A captured frame as a picture. This changes its form and nothing else. */
#ifndef HOST_GRABBER_FRAME_PICTURE_H
#define HOST_GRABBER_FRAME_PICTURE_H

#include "host/libscanrig/scanrig_capture.h"
#include "host/picture/picture.h"

/* Grey stays grey, and the others become RGB. */
bool frame_to_picture(const struct scanrig_frame *frame, struct picture *picture,
                      struct scanrig_error *error);

#endif
