/* A message as a picture of one line, at its natural width. Needs no rig. */
#ifndef HOST_SIGN_LAYOUT_RENDER_H
#define HOST_SIGN_LAYOUT_RENDER_H

#include "host/sign/layout/layout.h"

/* The playlist's first message, lit on black, as high as the layout. The layout's width is 0. */
bool sign_render(struct sign_layout *layout, const struct sign_playlist *playlist,
                 struct picture *picture, struct scanrig_error *error);

#endif
