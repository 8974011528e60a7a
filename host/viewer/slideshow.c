/* Shows the pictures of a folder in turn, and prepares each while the one before it is up. */
#include "host/viewer/slideshow.h"

#include <stdlib.h>

#include "host/base/bytes.h"
#include "host/base/clock.h"
#include "host/viewer/album.h"

enum { NONE = -1, LISTEN_MS = 50 };

struct slide {
    int index; /* in the album, or NONE */
    struct viewer_slide ready;
    struct animation animation; /* all zero for a still */
};

struct show {
    struct viewer *viewer;
    struct shelf *shelf;
    const struct slideshow_options *options;
    struct album album;
    bool *is_unreadable;
    struct slide current, coming;
    bool is_paused;
};

static void slide_destroy(struct slide *slide)
{
    viewer_slide_destroy(&slide->ready);
    animation_destroy(&slide->animation);
    slide->index = NONE;
}

static void report(const struct show *show, int kind, int index, const struct scanrig_error *error)
{
    struct slideshow_event event = {kind, show->album.names[index], index + 1, show->album.count,
                                    error};
    show->options->report(show->options->context, &event);
}

/* False if the trouble is not the picture's own. */
static bool give_up_on(struct show *show, int index, const struct scanrig_error *error)
{
    if (shelf_is_to_blame(show->shelf, error))
        return false;
    show->is_unreadable[index] = true;
    report(show, SLIDESHOW_SKIPPED, index, error);
    return true;
}

/* The next file that may be readable, going by +1 or -1, or NONE. */
static int neighbour(const struct show *show, int index, int direction)
{
    int count = show->album.count;
    for (int tried = 0; tried < count; tried++) {
        index += direction;
        if (show->options->loops)
            index = (index + count) % count;
        if (index < 0 || index >= count)
            break;
        if (!show->is_unreadable[index])
            return index;
    }
    return NONE;
}

static bool load_slide(struct show *show, int index, struct slide *slide,
                       struct scanrig_error *error)
{
    slide_destroy(slide);
    if (!shelf_load(show->shelf, show->album.names[index], &show->options->load, &slide->animation,
                    error) ||
        !viewer_prepare(show->viewer, &slide->animation.frame, &slide->ready, error))
        return false;
    if (slide->animation.frame_count == 1)
        animation_destroy(&slide->animation);
    slide->index = index;
    return true;
}

/* Makes the first readable picture from `index` on the coming one. There may be none. */
static bool prepare(struct show *show, int index, int direction, struct scanrig_error *error)
{
    for (; index != NONE; index = neighbour(show, index, direction)) {
        if (index == show->coming.index || load_slide(show, index, &show->coming, error))
            return true;
        if (!give_up_on(show, index, error))
            return false;
    }
    slide_destroy(&show->coming);
    return true;
}

/* A picture that follows itself, as the only one of a loop does, stays up without a blink. */
static bool present(struct show *show, struct scanrig_error *error)
{
    bool follows = show->coming.index == show->current.index;
    slide_destroy(&show->current);
    show->current = show->coming;
    show->coming = (struct slide){.index = NONE};
    if (!viewer_present(show->viewer, &show->current.ready, follows, error))
        return false;
    report(show, SLIDESHOW_SHOWN, show->current.index, NULL);
    return true;
}

static bool is_in_mid_animation(const struct show *show)
{
    return show->current.animation.index + 1 < show->current.animation.frame_count;
}

/* A damaged frame ends the animation, and leaves the frame before it up. */
static bool show_next_frame(struct show *show, struct scanrig_error *error)
{
    struct animation *animation = &show->current.animation;
    if (animation_advance(animation, error))
        return viewer_show(show->viewer, &animation->frame, true, error);
    animation_destroy(animation);
    return give_up_on(show, show->current.index, error);
}

/* Leaves the current picture up until its time is over or the user moves on, and says where to. */
static bool linger(struct show *show, int64_t shown_ms, struct slideshow_input *input,
                   struct scanrig_error *error)
{
    const struct animation *animation = &show->current.animation;
    int64_t end_ms = shown_ms + show->options->delay_ms, frame_ms = shown_ms + animation->delay_ms;
    for (;;) {
        int64_t due_ms = animation->frame_count ? frame_ms : end_ms;
        int wait_ms =
            show->is_paused ? LISTEN_MS : (int)CLAMP(due_ms - clock_now_ms(), 0, LISTEN_MS);
        *input = (struct slideshow_input){0};
        if (!show->options->listen(show->options->context, wait_ms, input, error))
            return false;
        int64_t now_ms = clock_now_ms();
        if (input->pauses % 2) {
            show->is_paused = !show->is_paused;
            end_ms = now_ms + show->options->delay_ms;
            report(show, show->is_paused ? SLIDESHOW_PAUSED : SLIDESHOW_RESUMED,
                   show->current.index, NULL);
        }
        if (input->steps || input->quits)
            return true;
        if (show->is_paused || now_ms < due_ms)
            continue;
        if (now_ms >= end_ms && !is_in_mid_animation(show)) {
            input->steps = 1;
            return true;
        }
        if (animation->frame_count && !show_next_frame(show, error))
            return false;
        frame_ms = now_ms + animation->delay_ms;
    }
}

/* Steps past either end stop at that end, but one from the last picture ends the show. */
static bool move(struct show *show, int steps, struct scanrig_error *error)
{
    int direction = steps > 0 ? 1 : -1, here = show->current.index;
    int target = neighbour(show, here, direction);
    for (int left = abs(steps) - 1; left && target != NONE; left--)
        if (neighbour(show, target, direction) != NONE)
            target = neighbour(show, target, direction);
    if (!prepare(show, target, direction, error))
        return false;
    return show->coming.index != NONE || direction > 0 || prepare(show, here, 1, error);
}

static bool play(struct show *show, struct scanrig_error *error)
{
    if (!prepare(show, 0, 1, error))
        return false;
    if (show->coming.index == NONE)
        return album_refuse_all(show->options->folder, error);
    while (show->coming.index != NONE) {
        struct slideshow_input input;
        if (!present(show, error))
            return false;
        int64_t shown_ms = clock_now_ms();
        if (!prepare(show, neighbour(show, show->current.index, 1), 1, error) ||
            !linger(show, shown_ms, &input, error))
            return false;
        if (input.quits)
            break;
        if (!move(show, input.steps, error))
            return false;
    }
    return true;
}

bool slideshow_run(struct viewer *viewer, struct shelf *shelf,
                   const struct slideshow_options *options, struct scanrig_error *error)
{
    struct show show = {viewer, shelf, options, .current.index = NONE, .coming.index = NONE};
    bool played = album_load(&show.album, shelf, options->folder, error);
    if (played) {
        show.is_unreadable = calloc(show.album.count, sizeof *show.is_unreadable);
        played = show.is_unreadable ? play(&show, error) : error_no_memory(error);
    }
    slide_destroy(&show.current);
    slide_destroy(&show.coming);
    free(show.is_unreadable);
    album_destroy(&show.album);
    return played;
}
