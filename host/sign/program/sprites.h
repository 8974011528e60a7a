/* From a scene to the list, sprites, tables and colours that the painter reads. */
#ifndef HOST_SIGN_PROGRAM_SPRITES_H
#define HOST_SIGN_PROGRAM_SPRITES_H

#include "host/sign/layout/scene.h"
#include "host/sign/program/pool.h"

struct sign_list {
    uint16_t address;
    int ages; /* frames after which its animations start again */
    bool shows_time;
};

/* With `two_colours`, every colour becomes red, green, yellow or black. */
bool sign_sprites_add(struct sign_pool *pool, const struct sign_scene *scene, bool two_colours,
                      struct sign_list *list, struct scanrig_error *error);

#endif
