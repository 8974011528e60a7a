/* Pictures and animations for a message. */
#include "host/sign/layout/figure.h"

#include <stdlib.h>

#include "host/base/bytes.h"
#include "host/picture/animation.h"
#include "host/picture/scale.h"

enum { WIDEST = 1024, MOST_FILE_BYTES = 64 << 20 };

bool sign_figure_init(struct sign_figure *figure, int faces, int choices,
                      struct scanrig_error *error)
{
    *figure = (struct sign_figure){.faces = calloc(faces, sizeof *figure->faces),
                                   .choices = choices ? calloc(choices, sizeof(uint16_t)) : NULL};
    return (figure->faces && (figure->choices || !choices)) || error_no_memory(error);
}

void sign_figure_destroy(struct sign_figure *figure)
{
    for (int i = 0; i < figure->count; i++)
        picture_destroy(&figure->faces[i]);
    free(figure->faces);
    free(figure->choices);
    *figure = (struct sign_figure){0};
}

bool sign_figure_of_picture(const struct picture *picture, struct sign_figure *figure,
                            struct scanrig_error *error)
{
    return sign_figure_init(figure, 1, 0, error) &&
           picture_convert(picture, picture->channels, &figure->faces[figure->count++], error);
}

static bool add_frame(const struct picture *frame, int width, int height,
                      struct sign_figure *figure, struct scanrig_error *error)
{
    struct picture opaque, *face = &figure->faces[figure->count++];
    bool added = picture_convert(frame, PICTURE_RGB, &opaque, error) &&
                 picture_scale(&opaque, NULL, width, height, face, error);
    picture_destroy(&opaque);
    return added;
}

/* An animation has a choice for each refresh. */
static bool take_frames(struct animation *animation, int width, int height,
                        struct sign_figure *figure, struct scanrig_error *error)
{
    int frames = animation->frame_count;
    if (frames > SIGN_MOST_FACES)
        return error_set(error, "it has %d frames, and the limit is %d", frames, SIGN_MOST_FACES);
    if (width > WIDEST)
        return error_set(error, "it would be %d LEDs wide, and the limit is %d", width, WIDEST);
    if (!sign_figure_init(figure, frames, frames > 1 ? STEP_MOST_AGES : 0, error))
        return false;
    figure->source = SOURCE_AGE;
    for (int frame = 0, elapsed_ms = 0; frame < frames; frame++) {
        if ((frame && !animation_advance(animation, error)) ||
            !add_frame(&animation->frame, width, height, figure, error))
            return false;
        elapsed_ms += animation->delay_ms;
        int until = (elapsed_ms * SIGN_FRAMES_A_SECOND + 500) / 1000;
        if (until > STEP_MOST_AGES)
            return error_set(error, "an animation can last at most %d seconds",
                             STEP_MOST_AGES / SIGN_FRAMES_A_SECOND);
        while (figure->choices && figure->choice_count < until)
            figure->choices[figure->choice_count++] = frame;
    }
    return true;
}

bool sign_figure_load(const struct sign_playlist *playlist, const char *name, int rows,
                      int most_rows, struct sign_figure *figure, struct scanrig_error *error)
{
    *figure = (struct sign_figure){0};
    struct file_content file;
    struct animation animation;
    if (!sign_playlist_fetch(playlist, name, MOST_FILE_BYTES, &file, error) ||
        !animation_decode(&file, name, NULL, &animation, error))
        return false;
    const struct picture *frame = &animation.frame;
    int height = MIN(rows ? rows : frame->height, most_rows);
    int width = MAX((frame->width * height + frame->height / 2) / frame->height, 1);
    bool taken = take_frames(&animation, width, height, figure, error);
    animation_destroy(&animation);
    return taken || error_prefix(error, "%s", name);
}
