/* Effects as steps. */
#include "host/sign/program/steps.h"

#include <math.h>
#include <stdlib.h>

#include "host/base/bytes.h"

enum { USUAL_HOLD_S = 3, FULL_LEVEL = 255, BLINKS = 3 };
enum { SLOW = 15 }; /* pixels a second, under which a 64th of a pixel a frame is too coarse */
/* A fade takes as long as a move of so many pixels, and so does each half of a blink. */
enum { FADE_PIXELS = 60, BLINK_PIXELS = 15 };

struct message {
    struct sign_steps *steps;
    const struct sign_scene *scene;
    const struct sign_list *list;
    int speed, flags;
    bool begun;
};

/* The words of docs/sign-design.md, but with the true counts of beats and frames. */
struct step {
    int motion, rest, from, change, beats, beat_frames;
};

static void put(struct message *message, struct step step)
{
    const uint16_t words[STEP_WORDS] = {
        [STEP_LIST] = message->list->address | (message->begun ? 0 : STEP_NEW_MESSAGE),
        [STEP_STYLE] =
            (message->list->ages - 1) | step.motion << STEP_MOTION_SHIFT | message->flags,
        [STEP_REST] = step.rest,
        [STEP_FROM] = step.from,
        [STEP_CHANGE] = step.change,
        [STEP_BEATS] = step.beats - 1,
        [STEP_BEAT_FRAMES] = step.beat_frames - 1,
    };
    if (step.beats == 0 || step.beat_frames == 0)
        return;
    for (int i = 0; i < STEP_WORDS; i++)
        sign_pool_put(&message->steps->pool, words[i]);
    message->steps->frames += (int64_t)step.beats * step.beat_frames;
    message->begun = true;
}

/* From one value to just short of another, at so much a second. A speed that divides the refresh
 * rate, or is a multiple of it, moves in even strides. */
static void move(struct message *message, int motion, int rest, int from, int to, int speed)
{
    bool waits = SIGN_FRAMES_A_SECOND % speed == 0 || speed < SLOW;
    int beat_frames = waits ? SIGN_FRAMES_A_SECOND / speed : 1;
    int change = (int)lround((double)STEP_ONE * speed * beat_frames / SIGN_FRAMES_A_SECOND);
    int beats = (abs(to - from) * STEP_ONE + change - 1) / change;
    put(message,
        (struct step){motion, rest, from, to < from ? -change : change, beats, beat_frames});
}

/* Between the value at which all of the message shows, and that at which none does. */
static void pass(struct message *message, bool entering, int motion, int rest, int shown, int gone,
                 int speed)
{
    move(message, motion, rest, entering ? gone : shown, entering ? shown : gone, speed);
}

/* `page` is where the page in view lies in the scene. */
static void add_effect(struct message *message, int effect, bool entering, int rest, int page)
{
    int width = message->steps->width, height = message->steps->height, speed = message->speed;
    int off_right = width - message->scene->left - page, off_left = -message->scene->right - page;
    int level_speed = speed * FULL_LEVEL / FADE_PIXELS;
    if (effect == SIGN_SCROLL_LEFT || effect == SIGN_SCROLL_RIGHT)
        pass(message, entering, SIGN_MOTION_ACROSS, rest, rest,
             entering == (effect == SIGN_SCROLL_LEFT) ? off_right : off_left, speed);
    else if (effect == SIGN_SCROLL_UP || effect == SIGN_SCROLL_DOWN)
        pass(message, entering, SIGN_MOTION_DOWN, rest, 0,
             entering == (effect == SIGN_SCROLL_UP) ? height : -height, speed);
    else if (effect == SIGN_WIPE)
        move(message, entering ? SIGN_MOTION_WIPE_IN : SIGN_MOTION_WIPE_OUT, rest, 0, width, speed);
    else if (effect == SIGN_CURTAIN)
        pass(message, entering, SIGN_MOTION_CURTAIN, rest, (width + 1) / 2, 0, speed);
    else if (effect == SIGN_DISSOLVE || effect == SIGN_FADE)
        pass(message, entering, effect == SIGN_FADE ? SIGN_MOTION_FADE : SIGN_MOTION_DISSOLVE, rest,
             FULL_LEVEL, 0, level_speed);
    else if (effect == SIGN_BLINK)
        put(message, (struct step){SIGN_MOTION_BLINK, rest, entering, STEP_ONE, 2 * BLINKS,
                                   MAX(BLINK_PIXELS * SIGN_FRAMES_A_SECOND / speed, 1)});
}

static void hold(struct message *message, int rest, int pages, int frames)
{
    int change = -message->scene->pitch * STEP_ONE;
    put(message, (struct step){SIGN_MOTION_ACROSS, rest, rest, change, pages, frames});
}

/* A strip waits at each end, but not where it is scrolling on anyway, unless a hold was given. */
static void add_strip(struct message *message, const struct sign_style *style, int frames)
{
    int enter = style->enter ? style->enter : SIGN_SCROLL_LEFT;
    int onward = enter == SIGN_SCROLL_RIGHT ? SIGN_SCROLL_RIGHT : SIGN_SCROLL_LEFT;
    int leave = style->exit ? style->exit : onward;
    int far_end = message->steps->width - message->scene->right;
    int first = onward == SIGN_SCROLL_LEFT ? 0 : far_end, last = far_end - first;
    add_effect(message, enter, true, first, 0);
    hold(message, first, 1, enter == onward ? 0 : frames);
    move(message, SIGN_MOTION_ACROSS, 0, first, last, message->speed);
    hold(message, last, 1, leave == onward && (enter != onward || style->hold < 0) ? 0 : frames);
    add_effect(message, leave, false, last, 0);
}

void sign_steps_add(struct sign_steps *steps, const struct sign_style *style,
                    const struct sign_scene *scene, const struct sign_list *list)
{
    struct message message = {steps, scene, list, style->speed,
                              .flags = list->shows_time ? STEP_NEEDS_TIME : 0};
    int frames = (int)lround((style->hold < 0 ? USUAL_HOLD_S : style->hold) * SIGN_FRAMES_A_SECOND);
    if (scene->is_strip) {
        add_strip(&message, style, frames);
        return;
    }
    int last_page = (scene->pages - 1) * scene->pitch;
    add_effect(&message, style->enter, true, 0, 0);
    hold(&message, 0, scene->pages, MAX(frames, 1));
    add_effect(&message, style->exit, false, -last_page, last_page);
}

void sign_steps_add_stopgap(struct sign_steps *steps, const struct sign_list *empty)
{
    struct message message = {steps, .list = empty, .flags = STEP_NEEDS_NO_TIME};
    put(&message, (struct step){.beats = 1, .beat_frames = 1});
    steps->frames--; /* it is not played beside the others */
}

void sign_steps_link(const struct sign_steps *steps, struct sign_pool *pool)
{
    size_t first = pool->count, count = steps->pool.count;
    pool->words[0] = first;
    for (size_t at = 0; at < count; at++)
        sign_pool_put(pool, at % STEP_WORDS == STEP_NEXT ? first + (at + 1) % count
                                                         : steps->pool.words[at]);
}
