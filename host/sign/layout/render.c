/* Drawing a scene. */
#include "host/sign/layout/render.h"

#include "host/base/bytes.h"

static void draw_piece(const struct sign_piece *piece, struct picture *picture)
{
    const struct picture *face = piece->figure.faces;
    if (face->channels == PICTURE_RGB) {
        picture_paste(face, picture, piece->x, piece->y);
        return;
    }
    for (int y = 0; y < face->height; y++)
        for (int x = 0; x < face->width; x++)
            for (int channel = 0; channel < PICTURE_RGB && *picture_at(face, x, y); channel++)
                picture_at(picture, piece->x + x, piece->y + y)[channel] =
                    piece->colour >> (16 - 8 * channel);
}

bool sign_render(struct sign_layout *layout, const struct sign_playlist *playlist,
                 struct picture *picture, struct scanrig_error *error)
{
    struct sign_scene scene;
    bool drawn = sign_layout_message(layout, playlist, playlist->messages, &scene, error) &&
                 picture_create(picture, MAX(scene.right, 1), layout->height, PICTURE_RGB, error);
    for (int i = 0; drawn && i < scene.count; i++)
        draw_piece(&scene.pieces[i], picture);
    sign_scene_destroy(&scene);
    return drawn;
}
