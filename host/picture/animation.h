/* A picture's frames, one at a time, in the memory of two. A still has one frame. */
#ifndef HOST_PICTURE_ANIMATION_H
#define HOST_PICTURE_ANIMATION_H

#include "host/picture/load.h"

struct animation {
    struct picture frame; /* whole, with the earlier frames under it; not to be changed */
    int delay_ms;         /* how long it stays; 0 for a still */
    int index, frame_count;

    struct gif_file *gif;
    uint8_t *data;
    char *name;
};

/* These are like picture_load() and picture_decode(), and leave the first frame in `frame`.
 * The second takes over `file->data`, which must be from malloc(), even if it fails. */
bool animation_load(const char *path, const struct picture_load_options *options,
                    struct animation *animation, struct scanrig_error *error);
bool animation_decode(struct file_content *file, const char *name,
                      const struct picture_load_options *options, struct animation *animation,
                      struct scanrig_error *error);

/* Goes to the next frame, or from the last to the first. After a failure, only destroy it. */
bool animation_advance(struct animation *animation, struct scanrig_error *error);

void animation_destroy(struct animation *animation);

#endif
