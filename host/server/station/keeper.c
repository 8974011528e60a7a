/* The station's thread: it connects, captures while anyone watches, and looks in on the rig. */
#include "host/base/clock.h"
#include "host/describe/describe.h"
#include "host/grabber/frame_picture.h"
#include "host/libscanrig/scanrig_sign.h"
#include "host/server/feed/slate.h"
#include "host/server/station/station.h"

enum { IDLE_MS = 10, REFRESH_MS = 1000, SLATE_MS = 250 };

struct keeper {
    struct station *station;
    struct slates slates;
    struct picture like; /* the last capture's size, which slates keep for a recorder's sake */
    int64_t refresh_ms, shot_ms; /* when each is next due */
};

static bool describe_input(struct station *station, json_t *members, struct scanrig_error *error)
{
    const struct scanrig_capture_options *format = &station->format;
    struct scanrig_signal signal;
    struct scanrig_camera camera;
    char size[32] = "auto";
    if (!scanrig_signal(station->rig, &signal, error) ||
        !scanrig_camera_get(station->rig, &camera, error))
        return false;
    if (format->width)
        snprintf(size, sizeof size, "%dx%d", format->width, format->height);
    json_t *settings = describe_camera(&camera);
    json_object_update_new(settings, json_pack("{ss sb}", "size", size, "colour", format->colour));
    json_object_set_new(members, "signal", describe_signal(&signal));
    json_object_set_new(members, "camera", settings);
    return true;
}

static bool describe_sign(struct station *station, json_t *members, struct scanrig_error *error)
{
    struct scanrig_panel panel;
    struct scanrig_sign_state state;
    char time[32];
    if (!scanrig_sign_get_panel(station->rig, &panel, error) ||
        !scanrig_sign_get_state(station->rig, &state, error))
        return false;
    bool has_time = state.time_known && strftime(time, sizeof time, "%F %T", &state.time);
    json_object_set_new(members, "sign",
                        json_pack("{si si sb si ss?}", "width", panel.width, "height", panel.height,
                                  "playing", state.playing, "brightness", state.brightness, "time",
                                  has_time ? time : NULL));
    return true;
}

/* Adds the signal and the settings to `members`, and notes them all in one step, so that no request
 * finds a rig that seems to lack its camera. Frees `members`. */
static bool note_with_settings(struct station *station, json_t *members,
                               struct scanrig_error *error)
{
    struct scanrig *rig = station->rig;
    bool is_sign = scanrig_has(rig, "hub75") || scanrig_has(rig, "column");
    if ((scanrig_has(rig, "capture") && !describe_input(station, members, error)) ||
        (is_sign && !describe_sign(station, members, error))) {
        json_decref(members);
        return false;
    }
    station_note(station, members);
    return true;
}

bool station_refresh(struct station *station, struct scanrig_error *error)
{
    return note_with_settings(station, json_object(), error);
}

static bool connect_rig(struct station *station, struct scanrig_error *error)
{
    struct scanrig_options options = {station->device, .interrupt = &station->is_stopping};
    station->rig = scanrig_open(&options, error);
    if (!station->rig)
        return false;
    station->connections++;
    station->format.colour &= scanrig_has(station->rig, "colour");
    json_t *description = describe_rig(station->rig, error);
    if (!description || !note_with_settings(station, description, error)) {
        error->cause = SCANRIG_LINK_LOST;
        return false;
    }
    journal_add(station->journal,
                (struct journal_entry){.action = "rig connected",
                                       .detail = scanrig_identity(station->rig)->device});
    return true;
}

/* A look at the signal comes first, since a capture would keep the rig while it waited for one. */
static bool begin_capture(struct station *station, struct scanrig_error *error)
{
    struct scanrig_capture_options format = station->format;
    struct scanrig_signal signal;
    if (!scanrig_signal(station->rig, &signal, error))
        return false;
    if (!signal.locked)
        return error_set_cause(error, SCANRIG_NO_SIGNAL, "no video signal");
    format.many = true;
    station->capture = scanrig_capture_begin(station->rig, &format, error);
    return station->capture;
}

static bool capture_shot(struct keeper *keeper, struct scanrig_error *error)
{
    struct station *station = keeper->station;
    struct scanrig_frame frame;
    struct picture picture;
    if ((!station->capture && !begin_capture(station, error)) ||
        !scanrig_capture_next(station->capture, &frame, error) ||
        !frame_to_picture(&frame, &picture, error))
        return false;
    keeper->like = (struct picture){picture.width, picture.height, picture.channels, NULL};
    feed_publish(station->feed, shot_create(&picture, SHOT_CAMERA, frame.aspect));
    return true;
}

/* False only if the link is lost: any other trouble is for the viewers to see. */
static bool make_shot(struct keeper *keeper, struct scanrig_error *error)
{
    struct station *station = keeper->station;
    enum shot_kind kind = station->rig ? SHOT_PAUSED : SHOT_NO_RIG;
    if (station->rig && station->use == MONITOR_CAMERA) {
        if (capture_shot(keeper, error))
            return true;
        if (error->cause == SCANRIG_LINK_LOST || error->cause == SCANRIG_INTERRUPTED)
            return false;
        kind = error->cause == SCANRIG_NO_SIGNAL ? SHOT_NO_SIGNAL : SHOT_FAULT;
        if (kind == SHOT_FAULT)
            journal_add(station->journal, (struct journal_entry){.action = "capture",
                                                                 .error = error->message,
                                                                 .repeats = true});
        if (!station_end_capture(station, error))
            return false;
    }
    feed_publish(station->feed, slates_draw(&keeper->slates, kind, &keeper->like));
    keeper->shot_ms = clock_now_ms() + SLATE_MS;
    return true;
}

static bool take_turn(struct keeper *keeper, struct scanrig_error *error)
{
    struct station *station = keeper->station;
    if (clock_now_ms() >= keeper->refresh_ms) {
        bool is_well = station->rig ? station_refresh(station, error) : connect_rig(station, error);
        keeper->refresh_ms = clock_now_ms() + REFRESH_MS;
        if (!is_well)
            return false;
    }
    if (!station->feed->watchers)
        return station_end_capture(station, error);
    return clock_now_ms() < keeper->shot_ms || make_shot(keeper, error);
}

static void *keep(void *context)
{
    struct station *station = context;
    struct keeper keeper = {station, .like = {512, 256, PICTURE_GREY, NULL}};
    while (!station->is_stopping) {
        struct scanrig_error error;
        if (!station_take_if_idle(station, REFRESH_MS))
            continue;
        bool is_well = take_turn(&keeper, &error), is_busy = is_well && station->capture;
        station_give(station, is_well ? NULL : &error);
        if (!is_busy)
            clock_sleep_ms(IDLE_MS);
    }
    slates_destroy(&keeper.slates);
    return NULL;
}

bool station_start(struct station *station, struct scanrig_error *error)
{
    bool is_connected = connect_rig(station, error);
    bool is_usable =
        is_connected && (!station->format.width ||
                         (begin_capture(station, error) && station_end_capture(station, error)));
    station_give(station, is_usable ? NULL : error);
    if (!is_usable && (error->cause == SCANRIG_BAD_ARGUMENT || error->cause == SCANRIG_UNSUPPORTED))
        return false;
    station->has_thread = pthread_create(&station->thread, NULL, keep, station) == 0;
    return station->has_thread || error_no_memory(error);
}
