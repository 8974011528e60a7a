/* libjpeg cannot return from an error, so its handlers fill in ours and jump back. */
#ifndef HOST_PICTURE_FORMATS_JPEG_TRAP_H
#define HOST_PICTURE_FORMATS_JPEG_TRAP_H

#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>

#include "host/base/error.h"

/* Each scan walks the whole picture, so these limit the time. The size is that of all the
 * coefficients of a file with several scans. */
enum { JPEG_MAX_SCANS = 100, JPEG_MAX_UNPACKED_MB = 1024 };

struct jpeg_trap {
    struct jpeg_error_mgr manager;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    bool ran_out; /* libjpeg has met the end of the file */
    struct scanrig_error *error;
};

/* The result is for `err` in libjpeg's object. The caller then does setjmp(trap->escape). */
struct jpeg_error_mgr *jpeg_trap_set(struct jpeg_trap *trap, struct scanrig_error *error);

static inline struct jpeg_trap *jpeg_trap_of(j_decompress_ptr jpeg)
{
    return (struct jpeg_trap *)jpeg->err;
}

/* Jumps back if there are too many. */
void jpeg_trap_check_scans(j_decompress_ptr jpeg, int count);

#endif
