/* The server's slideshow, in a thread that lets go of the rig between pictures. */
#include "host/server/station/show_runner.h"

#include "host/base/bytes.h"
#include "host/base/clock.h"
#include "host/viewer/album.h"

enum { LEAST_REST_MS = 10 };

const char *const show_button_names[] = {"previous", "pause", "next", NULL};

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
    struct slideshow_options options = {
        .folder = plan->folder,
        .delay_ms = (int64_t)(plan->delay * 1000),
        .loops = plan->loops,
        .load = viewer_load_options(&plan->wishes),
        .listen = rest,
        .report = report,
        .context = runner,
    };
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

static bool check_folder(struct station *station, const char *folder, struct scanrig_error *error)
{
    struct album album;
    struct shelf shelf = {.rig = station_take(station, error)};
    if (!shelf.rig)
        return false;
    bool has_files = album_load(&album, &shelf, folder, error);
    album_destroy(&album);
    shelf_destroy(&shelf);
    station_give(station, has_files ? NULL : error);
    return has_files;
}

static bool begin_thread(struct show_runner *runner, struct scanrig_error *error)
{
    struct station *station = runner->station;
    runner->shelf = (struct shelf){.rig = station_take(station, error)};
    runner->has_rig = runner->shelf.rig;
    if (!runner->has_rig)
        return false;
    enum monitor_use before = atomic_exchange(&station->use, MONITOR_SLIDESHOW);
    runner->has_thread = pthread_create(&runner->thread, NULL, run, runner) == 0;
    if (runner->has_thread)
        return true;
    station->use = before;
    station_give(station, NULL);
    return error_no_memory(error);
}

/* The folder is looked at first, so that a wrong one is refused and the old show goes on. */
bool show_runner_start(struct show_runner *runner, const struct show_plan *plan,
                       struct scanrig_error *error)
{
    if (!check_folder(runner->station, plan->folder, error))
        return false;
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

bool show_runner_steer(struct show_runner *runner, enum show_button button,
                       struct scanrig_error *error)
{
    if (runner->station->use != MONITOR_SLIDESHOW)
        return error_set_cause(error, SCANRIG_UNSUPPORTED, "no slideshow is running");
    if (button == SHOW_PAUSE)
        runner->pauses++;
    else
        runner->steps += button == SHOW_NEXT ? 1 : -1;
    return true;
}

void show_runner_destroy(struct show_runner *runner)
{
    end_thread(runner);
    pthread_mutex_destroy(&runner->lock);
}
