/* The pieces of a scene. */
#include "host/sign/layout/scene.h"

#include <stdlib.h>

bool sign_scene_add(struct sign_scene *scene, int x, int y, uint32_t colour,
                    struct sign_figure *figure, struct scanrig_error *error)
{
    if (scene->count == scene->room) {
        int room = 2 * scene->room + 64;
        struct sign_piece *pieces = reallocarray(scene->pieces, room, sizeof *pieces);
        if (!pieces)
            return error_no_memory(error);
        scene->pieces = pieces;
        scene->room = room;
    }
    scene->pieces[scene->count++] = (struct sign_piece){x, y, colour, *figure};
    *figure = (struct sign_figure){0};
    return true;
}

void sign_scene_destroy(struct sign_scene *scene)
{
    for (int i = 0; i < scene->count; i++)
        sign_figure_destroy(&scene->pieces[i].figure);
    free(scene->pieces);
    *scene = (struct sign_scene){0};
}
