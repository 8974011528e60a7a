/* Where the scans of a JPEG lie, and a source that lets libjpeg begin at any of them. */
#ifndef HOST_PICTURE_FORMATS_JPEG_SCANS_H
#define HOST_PICTURE_FORMATS_JPEG_SCANS_H

#include "host/base/file.h"
#include "host/picture/formats/jpeg_trap.h"

struct jpeg_scans {
    const struct file_content *file;
    int count;
    struct jpeg_scan {
        size_t start, end; /* from its marker to the next one */
    } list[JPEG_MAX_SCANS + 1];
};

/* Stops at one more than the limit. It only walks the markers: libjpeg judges them. */
void jpeg_scans_find(struct jpeg_scans *scans, const struct file_content *file);

/* From now on `jpeg` reads the file as if the scans before `first` were not in it. It still meets
 * the tables between them. `scans` must last as long as `jpeg` reads. */
void jpeg_scans_feed(const struct jpeg_scans *scans, int first, j_decompress_ptr jpeg);

#endif
