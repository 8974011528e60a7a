/* Something to draw: one picture, or several of one size among which the sign chooses. */
#ifndef HOST_SIGN_LAYOUT_FIGURE_H
#define HOST_SIGN_LAYOUT_FIGURE_H

#include "c-model/sign/sign_format.h"
#include "host/sign/playlist/playlist.h"

enum { SIGN_MOST_FACES = 256 };

struct sign_figure {
    struct picture *faces; /* grey ones are lit in the text's colour; RGB ones have their own */
    int count;
    enum sign_source source; /* what chooses, if there are choices */
    uint16_t *choices;       /* a face for each of its values; an animation's go round */
    int choice_count;
};

/* Destroy the figure even if one of these three fails. */

/* Room for so many faces and choices, with no face made yet. */
bool sign_figure_init(struct sign_figure *figure, int faces, int choices,
                      struct scanrig_error *error);
bool sign_figure_of_picture(const struct picture *picture, struct sign_figure *figure,
                            struct scanrig_error *error);
/* A picture or an animation, scaled to `rows`. With 0, it shrinks if it has over `most_rows`. */
bool sign_figure_load(const struct sign_playlist *playlist, const char *name, int rows,
                      int most_rows, struct sign_figure *figure, struct scanrig_error *error);

void sign_figure_destroy(struct sign_figure *figure);

#endif
