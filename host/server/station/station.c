/* The one rig, shared between threads. */
#include "host/server/station/station.h"

#include "host/base/clock.h"
#include "host/describe/describe.h"
#include "host/server/wait.h"

enum { TAKE_WAIT_MS = 60000 };

void station_init(struct station *station, const char *device, struct feed *feed,
                  struct journal *journal)
{
    *station = (struct station){device,
                                feed,
                                journal,
                                .lock = PTHREAD_MUTEX_INITIALIZER,
                                .change = PTHREAD_COND_INITIALIZER,
                                .is_taken = true};
    error_set(&station->trouble, "no rig is connected");
}

void station_stop(struct station *station)
{
    station->is_stopping = true;
    if (station->has_thread)
        pthread_join(station->thread, NULL);
    station->has_thread = false;
}

/* The flag is lowered, so that the monitor can be given back its live video. */
void station_destroy(struct station *station)
{
    struct scanrig_error ignored;
    station->is_stopping = false;
    station_end_capture(station, &ignored);
    scanrig_close(station->rig);
    json_decref(station->description);
    pthread_cond_destroy(&station->change);
    pthread_mutex_destroy(&station->lock);
}

bool station_end_capture(struct station *station, struct scanrig_error *error)
{
    struct scanrig_capture *capture = station->capture;
    station->capture = NULL;
    return scanrig_capture_end(capture, error);
}

static void explain_absence(const struct station *station, struct scanrig_error *error)
{
    *error = station->trouble;
    error->cause = SCANRIG_LINK_LOST;
}

static bool await_turn(struct station *station, struct scanrig_error *error)
{
    int64_t deadline_ms = clock_now_ms() + TAKE_WAIT_MS;
    pthread_mutex_lock(&station->lock);
    station->waiting++;
    while (station->description && station->is_taken &&
           wait_until(&station->change, &station->lock, deadline_ms))
        continue;
    station->waiting--;
    bool is_ours = station->description && !station->is_taken;
    if (is_ours)
        station->is_taken = true;
    else if (station->description)
        error_set_cause(error, SCANRIG_BUSY, "the rig has been busy for a minute");
    else
        explain_absence(station, error);
    pthread_mutex_unlock(&station->lock);
    return is_ours;
}

struct scanrig *station_take(struct station *station, struct scanrig_error *error)
{
    if (!await_turn(station, error))
        return NULL;
    station->turns++;
    if (station_end_capture(station, error))
        return station->rig;
    station_give(station, error);
    return NULL;
}

bool station_take_if_idle(struct station *station, int wait_ms)
{
    int64_t deadline_ms = clock_now_ms() + wait_ms;
    pthread_mutex_lock(&station->lock);
    while ((station->is_taken || station->waiting) &&
           wait_until(&station->change, &station->lock, deadline_ms))
        continue;
    bool is_ours = !station->is_taken && !station->waiting;
    station->is_taken |= is_ours;
    pthread_mutex_unlock(&station->lock);
    return is_ours;
}

static void disconnect(struct station *station, const struct scanrig_error *failure)
{
    struct scanrig_error ignored;
    if (station->rig)
        journal_add(station->journal,
                    (struct journal_entry){.action = "rig lost", .error = failure->message});
    station_end_capture(station, &ignored);
    scanrig_close(station->rig);
    station->rig = NULL;
    station->use = MONITOR_CAMERA;
    pthread_mutex_lock(&station->lock);
    json_decref(station->description);
    station->description = NULL;
    station->trouble = *failure;
    pthread_mutex_unlock(&station->lock);
}

void station_give(struct station *station, const struct scanrig_error *failure)
{
    if (failure && (failure->cause == SCANRIG_LINK_LOST || !station->rig))
        disconnect(station, failure);
    pthread_mutex_lock(&station->lock);
    station->is_taken = false;
    pthread_cond_broadcast(&station->change);
    pthread_mutex_unlock(&station->lock);
}

void station_note(struct station *station, json_t *members)
{
    pthread_mutex_lock(&station->lock);
    if (station->description)
        json_object_update_new(station->description, members);
    else
        station->description = members;
    pthread_mutex_unlock(&station->lock);
}

json_t *station_describe(struct station *station)
{
    static const char *const uses[] = {"camera", "picture", "pattern", "slideshow"};
    pthread_mutex_lock(&station->lock);
    json_t *result =
        json_pack("{so? so? ss}", "rig", json_deep_copy(station->description), "trouble",
                  station->description ? NULL : describe_text(station->trouble.message), "monitor",
                  uses[station->use]);
    pthread_mutex_unlock(&station->lock);
    return result;
}

json_t *station_describe_part(struct station *station, const char *key, struct scanrig_error *error)
{
    pthread_mutex_lock(&station->lock);
    json_t *part = json_deep_copy(json_object_get(station->description, key));
    if (!station->description)
        explain_absence(station, error);
    else if (!part)
        error_set_cause(error, SCANRIG_UNSUPPORTED, "the loaded profile has no %s", key);
    pthread_mutex_unlock(&station->lock);
    return part;
}
