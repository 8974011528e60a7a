/* Laying a message out in lines and pages. */
#ifndef HOST_SIGN_LAYOUT_LAYOUT_H
#define HOST_SIGN_LAYOUT_LAYOUT_H

#include "host/sign/layout/scene.h"
#include "host/text/fit.h"

struct sign_layout {
    struct fonts fonts;
    struct text_fit fit;
    int width, height; /* of the panel. A width of 0 asks for one line, as wide as it comes */
    /* Told of each glyph of a font, and where its ink went on its line. May be null. */
    void (*watch)(void *context, const struct shape_glyph *glyph, int x, int y);
    void *context;
};

/* Destroy the layout even if this fails. */
bool sign_layout_init(struct sign_layout *layout, int width, int height,
                      struct scanrig_error *error);
void sign_layout_destroy(struct sign_layout *layout);

/* The error names the playlist and the line. Destroy the scene even if this fails. */
bool sign_layout_message(struct sign_layout *layout, const struct sign_playlist *playlist,
                         const struct sign_message *message, struct sign_scene *scene,
                         struct scanrig_error *error);

#endif
