/* The server's slideshow, in a thread that lets go of the rig between pictures. */
#include "host/server/station/show_runner.h"

#include "host/base/bytes.h"
#include "host/base/clock.h"
#include "host/viewer/album.h"

enum { LEAST_REST_MS = 10 };

void show_runner_init(struct show_runner *runner, struct station *station)
{
    *runner = (struct show_runner){station, .lock = PTHREAD_MUTEX_INITIALIZER};
}

static bool is_called_off(const struct show_runner *runner)
{
    return runner->must_stop || runner->station->is_stopping ||
           runner->station->use != MONITOR_SLIDESHOW;
}

static bool rest(void *context, int wait_ms, struct slideshow_input *input,
                 struct scanrig_error *error)
{
    struct show_runner *runner = context;
    struct station *station = runner->station;
    int64_t turns = station->turns, connections = station->connections;
    station_give(station, NULL);
    clock_sleep_ms(MAX(wait_ms, LEAST_REST_MS));
    runner->has_rig = station_take(station, error);
    if (!runner->has_rig)
        return false;
    if (station->turns != turns + 1)
        shelf_destroy(&runner->shelf); /* someone may have written to the card */
    input->steps = atomic_exchange(&runner->steps, 0);
    input->pauses = atomic_exchange(&runner->pauses, 0);
    return (station->connections == connections && !is_called_off(runner)) ||
           error_interrupted(error);
}

static void note_trouble(const struct show_runner *runner, const struct scanrig_error *error)
{
    journal_add(runner->station->journal,
                (struct journal_entry){.action = "slideshow", .error = error->message});
}

static void report(void *context, const struct slideshow_event *event)
{
    if (event->kind == SLIDESHOW_SKIPPED)
        note_trouble(context, event->error);
}

/* It starts with the rig, which show_runner_start() took. */
static void *run(void *context)
{
    struct show_runner *runner = context;
    struct station *station = runner->station;
    const struct show_plan *plan = &runner->plan;
    struct slideshow_options options = {plan->folder, (int64_t)(plan->delay * 1000),
                                        plan->loops,  viewer_load_options(&plan->wishes),
                                        rest,         report,
                                        runner};
    struct scanrig_error error;
    struct viewer viewer;
    bool shown = viewer_init(&viewer, station->rig, &plan->wishes, &error) &&
                 slideshow_run(&viewer, &runner->shelf, &options, &error);
    if (!shown && error.cause != SCANRIG_INTERRUPTED)
        note_trouble(runner, &error);
    viewer_destroy(&viewer);
    shelf_destroy(&runner->shelf);
    atomic_compare_exchange_strong(&station->use, &(enum monitor_use){MONITOR_SLIDESHOW},
                                   MONITOR_PICTURE);
    if (runner->has_rig)
        station_give(station, shown ? NULL : &error);
    return NULL;
}

static void end_thread(struct show_runner *runner)
{
    runner->must_stop = true;
    if (runner->has_thread)
        pthread_join(runner->thread, NULL);
    runner->has_thread = false;
    runner->must_stop = false;
    runner->steps = runner->pauses = 0;
}

/* The folder is looked at first, so that the caller hears of one with no files. */
static bool begin_thread(struct show_runner *runner, struct scanrig_error *error)
{
    struct station *station = runner->station;
    struct album album;
    runner->shelf = (struct shelf){.rig = station_take(station, error)};
    runner->has_rig = runner->shelf.rig;
    if (!runner->has_rig)
        return false;
    if (album_load(&album, &runner->shelf, runner->plan.folder, error)) {
        station->use = MONITOR_SLIDESHOW;
        runner->has_thread =
            pthread_create(&runner->thread, NULL, run, runner) == 0 || error_no_memory(error);
    }
    album_destroy(&album);
    if (!runner->has_thread) {
        shelf_destroy(&runner->shelf);
        station_give(station, error);
    }
    return runner->has_thread;
}

bool show_runner_start(struct show_runner *runner, const struct show_plan *plan,
                       struct scanrig_error *error)
{
    pthread_mutex_lock(&runner->lock);
    end_thread(runner);
    runner->plan = *plan;
    bool started = begin_thread(runner, error);
    pthread_mutex_unlock(&runner->lock);
    return started;
}

void show_runner_stop(struct show_runner *runner)
{
    pthread_mutex_lock(&runner->lock);
    end_thread(runner);
    pthread_mutex_unlock(&runner->lock);
}

void show_runner_destroy(struct show_runner *runner)
{
    end_thread(runner);
    pthread_mutex_destroy(&runner->lock);
}
