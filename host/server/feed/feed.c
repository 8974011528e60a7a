/* The latest picture, for any number of viewers. */
#include "host/server/feed/feed.h"

#include <stdlib.h>

#include "host/base/clock.h"
#include "host/picture/save.h"
#include "host/server/feed/change.h"
#include "host/server/feed/squeeze.h"
#include "host/server/wait.h"

const char *const shot_kind_names[SHOT_KINDS] = {"camera", "no-signal", "no-rig", "paused",
                                                 "fault"};

struct shot *shot_create(struct picture *picture, enum shot_kind kind, double aspect)
{
    struct shot *shot = malloc(sizeof *shot);
    if (shot)
        *shot =
            (struct shot){*picture, kind, aspect, .holders = 1, .lock = PTHREAD_MUTEX_INITIALIZER};
    else
        picture_destroy(picture);
    *picture = (struct picture){0};
    return shot;
}

static struct shot *hold(struct shot *shot)
{
    shot->holders++;
    return shot;
}

void shot_release(struct shot *shot)
{
    if (!shot || --shot->holders)
        return;
    for (int form = 0; form < SHOT_FORMS; form++)
        free(shot->forms[form].data);
    picture_destroy(&shot->picture);
    pthread_mutex_destroy(&shot->lock);
    free(shot);
}

const struct file_content *shot_encode(struct shot *shot, enum shot_form form, size_t line_bytes,
                                       struct scanrig_error *error)
{
    struct file_content *content = &shot->forms[form];
    pthread_mutex_lock(&shot->lock);
    bool is_ready = content->data;
    if (!is_ready && form == SHOT_PNG)
        is_ready = picture_encode(&shot->picture, PICTURE_PNG, content, error);
    else if (!is_ready && form == SHOT_JPEG)
        is_ready = squeeze(&shot->picture, content, error);
    else if (!is_ready)
        is_ready = squeeze_into(&shot->picture, line_bytes, content, error);
    pthread_mutex_unlock(&shot->lock);
    return is_ready ? content : NULL;
}

void feed_init(struct feed *feed)
{
    *feed = (struct feed){.lock = PTHREAD_MUTEX_INITIALIZER, .change = PTHREAD_COND_INITIALIZER};
}

void feed_close(struct feed *feed)
{
    pthread_mutex_lock(&feed->lock);
    feed->is_closed = true;
    pthread_cond_broadcast(&feed->change);
    pthread_mutex_unlock(&feed->lock);
}

void feed_destroy(struct feed *feed)
{
    shot_release(feed->latest);
    shot_release(feed->scene_start);
    pthread_cond_destroy(&feed->change);
    pthread_mutex_destroy(&feed->lock);
}

/* The comparison is with the scene's first picture, so that a slow drift adds up to a change. */
static void find_scene(struct feed *feed, struct shot *shot)
{
    struct shot *start = feed->scene_start;
    if (start && start->kind == shot->kind && !change_is_seen(&start->picture, &shot->picture)) {
        shot->scene = start->scene;
        return;
    }
    shot->scene = shot->number;
    feed->scene_start = hold(shot);
    shot_release(start);
}

void feed_publish(struct feed *feed, struct shot *shot)
{
    if (!shot)
        return;
    shot->number = feed->count + 1;
    find_scene(feed, shot);
    pthread_mutex_lock(&feed->lock);
    struct shot *old = feed->latest;
    feed->latest = shot;
    feed->count++;
    pthread_cond_broadcast(&feed->change);
    pthread_mutex_unlock(&feed->lock);
    shot_release(old);
}

struct shot *feed_next(struct feed *feed, int64_t after, int wait_ms)
{
    int64_t deadline_ms = clock_now_ms() + wait_ms;
    pthread_mutex_lock(&feed->lock);
    feed->watchers++;
    while (!feed->is_closed && feed->count <= after &&
           wait_until(&feed->change, &feed->lock, deadline_ms))
        continue;
    feed->watchers--;
    struct shot *shot = !feed->is_closed && feed->count > after ? hold(feed->latest) : NULL;
    pthread_mutex_unlock(&feed->lock);
    return shot;
}
