/* Reading a picture: BMP, PNG, JPEG, GIF, PBM, PGM, PPM or raw samples. The content tells the
 * format; only raw samples go by their name. An animation gives its first frame. */
#ifndef HOST_PICTURE_LOAD_H
#define HOST_PICTURE_LOAD_H

#include "host/base/file.h"
#include "host/picture/picture.h"

enum { PICTURE_MAX_FILE_SIZE = 512 << 20, PICTURE_HEAD_SIZE = 32 };

/* All zero, or a null pointer, asks for the whole picture. */
struct picture_load_options {
    int raw_width, raw_height; /* of raw samples; the size of a capture need not be given */
    /* The caller will scale down to this, so a JPEG may come smaller, though never below it. */
    int needed_width, needed_height;
};

/* "-" is standard input. NAME.r, NAME.g or NAME.b stands for all three planes. */
bool picture_load(const char *path, const struct picture_load_options *options,
                  struct picture *picture, struct scanrig_error *error);

/* `name` is for the errors, and marks raw samples by ending in .raw. */
bool picture_decode(const struct file_content *file, const char *name,
                    const struct picture_load_options *options, struct picture *picture,
                    struct scanrig_error *error);

/* Whether a file is worth fetching, by its first PICTURE_HEAD_SIZE bytes or more. */
bool picture_check_head(const struct file_content *head, const char *name,
                        const struct picture_load_options *options, struct scanrig_error *error);

#endif
