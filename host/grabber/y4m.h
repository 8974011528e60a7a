/* Captured frames as YUV4MPEG2, the plain video stream that ffmpeg reads. */
#ifndef HOST_GRABBER_Y4M_H
#define HOST_GRABBER_Y4M_H

#include <stdio.h>

#include "host/libscanrig/scanrig_capture.h"

/* A failed write is left in the stream, for ferror(). */
void y4m_write_header(FILE *stream, const struct scanrig_frame *frame);
void y4m_write_frame(FILE *stream, const struct scanrig_frame *frame);

#endif
