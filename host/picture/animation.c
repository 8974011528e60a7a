/* A picture's frames, one at a time. */
#include "host/picture/animation.h"

#include <stdlib.h>
#include <string.h>

#include "host/picture/formats/gif_file.h"

static const struct animation still = {.frame_count = 1};

static bool draw(struct animation *animation, struct scanrig_error *error)
{
    if (!gif_file_draw(animation->gif, &animation->frame, error))
        return picture_blame(animation->name, error);
    animation->index = animation->gif->frames_drawn - 1;
    animation->delay_ms = animation->frame_count > 1 ? animation->gif->delay_ms : 0;
    return true;
}

static bool open_gif(const struct file_content *file, const char *name, struct animation *animation,
                     struct scanrig_error *error)
{
    animation->name = strdup(name);
    animation->gif = calloc(1, sizeof *animation->gif);
    if (!animation->name || !animation->gif)
        return error_no_memory(error);
    if (!gif_file_open(animation->gif, file, error))
        return picture_blame(name, error);
    animation->frame_count = animation->gif->frame_count;
    return draw(animation, error);
}

bool animation_decode(struct file_content *file, const char *name,
                      const struct picture_load_options *options, struct animation *animation,
                      struct scanrig_error *error)
{
    *animation = still;
    bool decoded;
    if (picture_identify(file, name, options, error) == gif_file_decode) {
        animation->data = file->data;
        decoded = open_gif(file, name, animation, error);
    } else {
        decoded = picture_decode(file, name, options, &animation->frame, error);
        free(file->data);
    }
    *file = (struct file_content){0};
    if (!decoded)
        animation_destroy(animation);
    return decoded;
}

bool animation_load(const char *path, const struct picture_load_options *options,
                    struct animation *animation, struct scanrig_error *error)
{
    *animation = still;
    if (raw_names_a_plane(path))
        return picture_load(path, options, &animation->frame, error);
    struct file_content file;
    return picture_read_file(path, options, &file, &animation->frame, error) &&
           (animation->frame.pixels || animation_decode(&file, path, options, animation, error));
}

bool animation_advance(struct animation *animation, struct scanrig_error *error)
{
    return animation->frame_count == 1 || draw(animation, error);
}

void animation_destroy(struct animation *animation)
{
    if (animation->gif)
        gif_file_close(animation->gif);
    picture_destroy(&animation->frame);
    free(animation->gif);
    free(animation->data);
    free(animation->name);
    *animation = (struct animation){0};
}
