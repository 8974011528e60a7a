/* A progressive JPEG, decoded from top to bottom. Left to itself, libjpeg holds every coefficient
 * until the last scan is done. Here each scan has a decompressor of its own, and all go down the
 * picture together, so a few rows are enough. The last scan is usually half the work. The caller's
 * decompressor does that one and makes the pixels, while a thread runs ahead with the others. */
#ifndef HOST_PICTURE_FORMATS_JPEG_PROGRESSIVE_H
#define HOST_PICTURE_FORMATS_JPEG_PROGRESSIVE_H

#include "host/base/pipeline.h"
#include "host/picture/formats/jpeg_scans.h"

struct jpeg_progressive {
    j_decompress_ptr last; /* the caller's */
    struct jpeg_scans scans;
    /* For each channel, a pointer to every row of blocks. They go round a small ring. */
    struct jvirt_barray_control {
        JBLOCKARRAY rows;
        JDIMENSION width, band_height; /* in blocks */
    } planes[MAX_COMPONENTS];
    int planes_given;
    struct pipeline pipeline;
    /* The thread's: */
    struct jpeg_decompress_struct *earlier;
    int earlier_count;
    JDIMENSION next_band;
    bool has_failed;
    struct jpeg_trap trap;
    struct scanrig_error error;
};

/* Each of these may also fail through the trap of `jpeg`. */

/* `progressive` must be zeroed, and `jpeg` have read the file's header. It reads it again, so set
 * its options afterwards. */
void jpeg_progressive_init(struct jpeg_progressive *progressive, j_decompress_ptr jpeg,
                           const struct file_content *file);
/* In place of jpeg_start_decompress(). After the last line, call jpeg_finish_output(). */
bool jpeg_progressive_start(struct jpeg_progressive *progressive, struct scanrig_error *error);
/* Before each line is read. */
bool jpeg_progressive_catch_up(struct jpeg_progressive *progressive, struct scanrig_error *error);

/* Before jpeg_destroy_decompress(). Harmless on a zeroed one. */
void jpeg_progressive_destroy(struct jpeg_progressive *progressive);

#endif
