/* GIF, through giflib: its frames one at a time, each drawn over the ones before. */
#ifndef HOST_PICTURE_FORMATS_GIF_FILE_H
#define HOST_PICTURE_FORMATS_GIF_FILE_H

#include <gif_lib.h>

#include "host/picture/formats/formats.h"

struct gif_file {
    int width, height;
    int frame_count;
    int delay_ms; /* of the frame drawn last */

    struct file_content file; /* borrowed */
    size_t at;
    bool ran_out;
    GifFileType *decoder;
    int frames_drawn;
    GraphicsControlBlock control; /* of the frame drawn last */
    struct picture_area area;     /* the part of the canvas that it covers */
    struct picture covered;       /* what was there, if it is to be put back */
};

/* Walks the whole file, without unpacking it. Close it even if this fails; do not move it. */
bool gif_file_open(struct gif_file *gif, const struct file_content *file,
                   struct scanrig_error *error);
/* Draws the next frame, or the first after the last. Makes the RGBA canvas if it is zeroed. */
bool gif_file_draw(struct gif_file *gif, struct picture *canvas, struct scanrig_error *error);
void gif_file_close(struct gif_file *gif);

#endif
