/* Putting a playlist's bytes together. */
#include "host/sign/program/program.h"

#include <stdlib.h>

#include "host/base/bytes.h"
#include "host/screen/fit.h"
#include "host/sign/layout/layout.h"
#include "host/sign/program/steps.h"

_Static_assert(SCANRIG_PLAYLIST_BYTES == 2 * SIGN_PLAYLIST_WORDS, "one size, in two units");

struct builder {
    struct sign_pool pool;
    struct sign_steps steps;
    bool two_colours, any_timed, any_untimed;
    int fitting; /* how many of the first messages would fit */
};

static bool builder_init(struct builder *builder, const struct scanrig_panel *panel,
                         struct scanrig_error *error)
{
    *builder = (struct builder){.steps = {.width = panel->width, .height = panel->height},
                                .two_colours = scanrig_panel_is_column(panel)};
    if (!sign_pool_init(&builder->pool, error) || !sign_pool_init(&builder->steps.pool, error))
        return false;
    sign_pool_put(&builder->pool, 0); /* for the address of the first step */
    return true;
}

static void builder_destroy(struct builder *builder)
{
    sign_pool_destroy(&builder->pool);
    sign_pool_destroy(&builder->steps.pool);
}

static bool add_scene(struct builder *builder, const struct sign_scene *scene,
                      const struct sign_style *style, struct scanrig_error *error)
{
    struct sign_list list;
    if (!sign_sprites_add(&builder->pool, scene, builder->two_colours, &list, error))
        return false;
    sign_steps_add(&builder->steps, style, scene, &list);
    builder->any_timed |= list.shows_time;
    builder->any_untimed |= !list.shows_time;
    builder->fitting += builder->pool.count + builder->steps.pool.count <= SIGN_PLAYLIST_WORDS;
    return true;
}

static bool finish(struct builder *builder, struct sign_program *program,
                   struct scanrig_error *error)
{
    struct sign_list empty;
    if (!builder->any_untimed) {
        if (!sign_sprites_add(&builder->pool, &(struct sign_scene){0}, false, &empty, error))
            return false;
        sign_steps_add_stopgap(&builder->steps, &empty);
    }
    sign_steps_link(&builder->steps, &builder->pool);
    size_t size = 2 * builder->pool.count;
    if (size > SCANRIG_PLAYLIST_BYTES) {
        error_set(error, "the playlist is %s%zu bytes too large: it needs %zu, and the sign has %d",
                  builder->pool.overflowed ? "at least " : "", size - SCANRIG_PLAYLIST_BYTES, size,
                  SCANRIG_PLAYLIST_BYTES);
        return error_hint(error, "The first %d messages fit. Pictures take the most room.",
                          builder->fitting);
    }
    *program = (struct sign_program){
        .data = malloc(size),
        .size = size,
        .width = builder->steps.width,
        .height = builder->steps.height,
        .frames = builder->steps.frames,
        .shows_time = builder->any_timed,
    };
    if (!program->data)
        return error_no_memory(error);
    for (size_t at = 0; at < builder->pool.count; at++)
        bytes_put_le(program->data + 2 * at, 2, builder->pool.words[at]);
    return true;
}

static bool add_messages(struct builder *builder, const struct sign_playlist *playlist,
                         struct scanrig_error *error)
{
    struct sign_layout layout;
    bool added = sign_layout_init(&layout, builder->steps.width, builder->steps.height, error);
    for (int i = 0; added && i < playlist->count && !builder->pool.overflowed; i++) {
        struct sign_scene scene;
        added = sign_layout_message(&layout, playlist, &playlist->messages[i], &scene, error) &&
                add_scene(builder, &scene, &playlist->messages[i].style, error);
        sign_scene_destroy(&scene);
    }
    sign_layout_destroy(&layout);
    return added;
}

bool sign_program_of_playlist(const struct sign_playlist *playlist,
                              const struct scanrig_panel *panel, struct sign_program *program,
                              struct scanrig_error *error)
{
    *program = (struct sign_program){0};
    struct builder builder;
    bool built = builder_init(&builder, panel, error) && add_messages(&builder, playlist, error) &&
                 finish(&builder, program, error);
    builder_destroy(&builder);
    return built;
}

bool sign_program_of_picture(const struct picture *picture, enum screen_fit fit,
                             const struct scanrig_panel *panel, struct sign_program *program,
                             struct scanrig_error *error)
{
    *program = (struct sign_program){0};
    struct builder builder;
    struct picture canvas = {0};
    struct sign_piece piece = {.figure = {.faces = &canvas, .count = 1}};
    struct sign_scene scene = {.pieces = &piece, .count = 1, .pages = 1};
    bool built = builder_init(&builder, panel, error) &&
                 picture_create(&canvas, panel->width, panel->height, PICTURE_RGB, error) &&
                 fit_picture(picture, fit, &canvas, error) &&
                 add_scene(&builder, &scene, &sign_default_style, error) &&
                 finish(&builder, program, error);
    picture_destroy(&canvas);
    builder_destroy(&builder);
    return built;
}

void sign_program_destroy(struct sign_program *program)
{
    free(program->data);
    *program = (struct sign_program){0};
}
