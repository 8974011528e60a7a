/* A panel's frames as a file: a GIF of them all, or in any other format the last one. */
#ifndef HOST_SIGN_PREVIEW_FILM_H
#define HOST_SIGN_PREVIEW_FILM_H

#include <gif_lib.h>

#include "host/picture/save.h"

struct sign_film {
    const char *path;
    bool exact; /* a pixel for each LED and every refresh; otherwise round LEDs, as browsers play */
    enum picture_format format;
    struct file_output output;
    GifFileType *gif;
    struct picture waiting, written; /* the latest frame, and the one before it in the GIF */
    double seconds;
    int64_t hundredths; /* written so far */
};

/* Destroy the film even if this fails. */
bool sign_film_init(struct sign_film *film, const char *path, int width, int height, bool exact,
                    struct scanrig_error *error);
/* `frame` is RGB, with a pixel for each LED. */
bool sign_film_add(struct sign_film *film, const struct picture *frame, double seconds,
                   struct scanrig_error *error);
/* Until this succeeds there is no file. */
bool sign_film_finish(struct sign_film *film, struct scanrig_error *error);
void sign_film_destroy(struct sign_film *film);

#endif
