/* Puts pictures and animations on a rig. */
#include "host/viewer/viewer.h"

#include "host/base/bytes.h"
#include "host/base/clock.h"
#include "host/screen/tv.h"

const char *const viewer_mode_names[] = {"colour", "palette", "mono", NULL};

struct picture_load_options viewer_load_options(const struct viewer_wishes *wishes)
{
    struct picture_load_options options = screen_load_options(&wishes->screen);
    if (wishes->for_tv && options.needed_height) {
        options.needed_width = TV_PAL_ROWS * 4 / 3;
        options.needed_height = TV_PAL_ROWS;
    }
    options.raw_width = wishes->raw_width;
    options.raw_height = wishes->raw_height;
    return options;
}

void viewer_init_alone(struct viewer *viewer, bool roomy, const struct viewer_wishes *wishes)
{
    bool own_palette = wishes->mode == VIEWER_PALETTE;
    *viewer = (struct viewer){.options = wishes->screen};
    viewer->options.own_palette = own_palette;
    viewer->options.half_size = own_palette && !roomy;
    if (wishes->mode == VIEWER_MONO)
        viewer->options.layout = SCANRIG_MONO;
    else
        viewer->options.layout = roomy || own_palette ? SCANRIG_INDEXED : SCANRIG_BLOCKS;
}

bool viewer_init(struct viewer *viewer, struct scanrig *rig, const struct viewer_wishes *wishes,
                 struct scanrig_error *error)
{
    size_t store = scanrig_identity(rig)->store_bytes;
    viewer_init_alone(viewer, store >= (size_t)SCREEN_WIDTH * SCREEN_HEIGHT, wishes);
    viewer->rig = rig;
    if (scanrig_has(rig, "hub75") || scanrig_has(rig, "column"))
        return scanrig_sign_get_panel(rig, &viewer->panel, error);
    bool for_tv = wishes->for_tv || (scanrig_has(rig, "tv") && !scanrig_has(rig, "vga"));
    return !for_tv || scanrig_tv_get(rig, &viewer->options.tv, error);
}

void viewer_destroy(struct viewer *viewer)
{
    screen_destroy(&viewer->shown);
}

void viewer_slide_destroy(struct viewer_slide *slide)
{
    screen_destroy(&slide->screen);
    sign_program_destroy(&slide->program);
}

bool viewer_prepare(const struct viewer *viewer, const struct picture *picture,
                    struct viewer_slide *slide, struct scanrig_error *error)
{
    *slide = (struct viewer_slide){0};
    if (viewer->panel.width)
        return sign_program_of_picture(picture, viewer->options.fit, &viewer->panel,
                                       &slide->program, error);
    return screen_encode(picture, &viewer->options, &slide->screen, error);
}

static bool present_screen(struct viewer *viewer, struct scanrig_screen *screen, bool follows,
                           struct scanrig_error *error)
{
    const struct scanrig_screen *shown = follows && viewer->shown.data ? &viewer->shown : NULL;
    bool sent = scanrig_show(viewer->rig, screen, shown, error);
    screen_destroy(&viewer->shown);
    if (sent) {
        viewer->shown = *screen;
        screen->data = NULL;
    }
    return sent;
}

bool viewer_present(struct viewer *viewer, struct viewer_slide *slide, bool follows,
                    struct scanrig_error *error)
{
    const struct sign_program *program = &slide->program;
    viewer->width = program->data ? program->width : slide->screen.width;
    viewer->height = program->data ? program->height : slide->screen.height;
    bool sent = program->data ? scanrig_sign_play(viewer->rig, program->data, program->size, error)
                              : present_screen(viewer, &slide->screen, follows, error);
    viewer_slide_destroy(slide);
    return sent;
}

bool viewer_show(struct viewer *viewer, const struct picture *picture, bool follows,
                 struct scanrig_error *error)
{
    struct viewer_slide slide;
    bool shown = viewer_prepare(viewer, picture, &slide, error) &&
                 viewer_present(viewer, &slide, follows, error);
    viewer_slide_destroy(&slide);
    return shown;
}

static bool sleep_until(int64_t due_ms, const volatile sig_atomic_t *interrupt,
                        struct scanrig_error *error)
{
    while (!interrupt || !*interrupt) {
        int64_t left = due_ms - clock_now_ms();
        if (left <= 0)
            return true;
        clock_sleep_ms(MIN(left, 50));
    }
    return error_interrupted(error);
}

bool viewer_play(struct viewer *viewer, struct animation *animation,
                 const volatile sig_atomic_t *interrupt, struct scanrig_error *error)
{
    bool follows = animation->index != 0;
    if (follows && !animation_advance(animation, error))
        return false;
    for (;; follows = true) {
        int64_t due_ms = clock_now_ms() + animation->delay_ms;
        if (!viewer_show(viewer, &animation->frame, follows, error) ||
            !sleep_until(due_ms, interrupt, error))
            return false;
        if (animation->index + 1 >= animation->frame_count)
            return true;
        if (!animation_advance(animation, error))
            return false;
    }
}
