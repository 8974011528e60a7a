/* A message laid out for a panel: every glyph and picture in its place. */
#ifndef HOST_SIGN_LAYOUT_SCENE_H
#define HOST_SIGN_LAYOUT_SCENE_H

#include "host/sign/layout/figure.h"

enum { SIGN_WIDEST_SCENE = 16000 };

struct sign_piece {
    int x, y; /* its top left */
    uint32_t colour;
    struct sign_figure figure;
};

/* Pages lie side by side. If they fit the panel they are `pitch` apart and shown in turn; if not,
 * they are one strip, which passes across it. */
struct sign_scene {
    struct sign_piece *pieces;
    int count, room;
    int pages, pitch;
    int left, right; /* around the lines: within any page, or of the whole strip */
    bool is_strip;
};

/* Takes over the figure, unless it fails. */
bool sign_scene_add(struct sign_scene *scene, int x, int y, uint32_t colour,
                    struct sign_figure *figure, struct scanrig_error *error);
void sign_scene_destroy(struct sign_scene *scene);

#endif
