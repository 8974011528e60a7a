/* Puts pictures and animations on a rig. */
#include "host/viewer/viewer.h"

#include <string.h>

#include "host/base/bytes.h"
#include "host/base/clock.h"

const char *const viewer_mode_names[] = {"colour", "palette", "mono", NULL};

void viewer_init(struct viewer *viewer, struct scanrig *rig, enum viewer_mode mode,
                 const struct screen_options *wishes)
{
    bool roomy = scanrig_identity(rig)->store_bytes >= (size_t)SCREEN_WIDTH * SCREEN_HEIGHT;
    *viewer = (struct viewer){.rig = rig, .options = *wishes};
    viewer->options.own_palette = mode == VIEWER_PALETTE;
    viewer->options.half_size = mode == VIEWER_PALETTE && !roomy;
    if (mode == VIEWER_MONO)
        viewer->options.layout = SCREEN_MONO;
    else
        viewer->options.layout = roomy || mode == VIEWER_PALETTE ? SCREEN_INDEXED : SCREEN_BLOCKS;
}

void viewer_destroy(struct viewer *viewer)
{
    screen_destroy(&viewer->shown);
}

static struct scanrig_screen for_rig(const struct screen *screen)
{
    static const enum scanrig_layout layouts[] = {[SCREEN_MONO] = SCANRIG_MONO,
                                                  [SCREEN_INDEXED] = SCANRIG_INDEXED,
                                                  [SCREEN_BLOCKS] = SCANRIG_BLOCKS};
    struct scanrig_screen result = {layouts[screen->layout], screen->width, screen->height,
                                    .data = screen->data};
    memcpy(result.palette, screen->palette, sizeof result.palette);
    return result;
}

bool viewer_show(struct viewer *viewer, const struct picture *picture, bool follows,
                 struct scanrig_error *error)
{
    struct screen screen;
    if (!screen_encode(picture, &viewer->options, &screen, error))
        return false;
    struct scanrig_screen wanted = for_rig(&screen), shown = for_rig(&viewer->shown);
    bool sent = scanrig_show(viewer->rig, &wanted, follows && shown.data ? &shown : NULL, error);
    screen_destroy(&viewer->shown);
    viewer->shown = screen;
    if (!sent)
        screen_destroy(&viewer->shown);
    return sent;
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
    return error_set_cause(error, SCANRIG_INTERRUPTED, "interrupted");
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
