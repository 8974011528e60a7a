/* Snapshots, the camera's settings, and live video. */
#include <inttypes.h>
#include <string.h>

#include "host/describe/describe.h"
#include "host/grabber/frame_picture.h"
#include "host/server/routes/routes.h"

enum { SHOT_WAIT_MS = 60000 };
/* A picture may take this long on a phone line, at ten bits a byte. */
enum { LINE_PICTURE_MS = 2100 };

enum shot_form route_jpeg_form(const struct request *request)
{
    return request->door->is_line ? SHOT_LINE_JPEG : SHOT_JPEG;
}

size_t route_line_bytes(const struct request *request)
{
    return (size_t)request->server->answerer.rate / 10 * LINE_PICTURE_MS / 1000;
}

bool route_begin_watching(struct request *request, struct scanrig_error *error)
{
    struct station *station = &request->server->station;
    json_t *camera = station_describe_part(station, "camera", error);
    bool is_blind = !camera && error->cause == SCANRIG_UNSUPPORTED; /* no rig gets a slate */
    json_decref(camera);
    if (is_blind)
        return false;
    if (request->account.role == ROLE_CONTROL && strcmp(request->method, "GET") == 0)
        station->use = MONITOR_CAMERA;
    return true;
}

static bool send_shot(struct request *request, struct shot *shot, enum shot_form form,
                      struct scanrig_error *error)
{
    const struct file_content *file = shot_encode(shot, form, route_line_bytes(request), error);
    if (!file)
        return false;
    reply_bytes(request, MHD_HTTP_OK, form == SHOT_PNG ? "image/png" : "image/jpeg", file->data,
                file->size);
    reply_header(request, "X-Scanrig-Frame", "%s", shot_kind_names[shot->kind]);
    reply_header(request, "X-Scanrig-Aspect", "%.4f", shot->aspect);
    return true;
}

/* Only on a phone line may a browser keep the picture, and so ask whether it has changed. */
static bool send_snapshot(struct request *request, enum shot_form form, struct scanrig_error *error)
{
    struct feed *feed = &request->server->feed;
    char tag[48];
    if (!route_begin_watching(request, error))
        return false;
    struct shot *shot = feed_next(feed, feed->count, SHOT_WAIT_MS);
    if (!shot)
        return error_set_cause(error, SCANRIG_BUSY, "the rig gave no picture for a minute");
    snprintf(tag, sizeof tag, "W/\"%.8s-%" PRId64 "\"", request->server->run, shot->scene);
    bool sent = reply_if_unchanged(request, tag) || send_shot(request, shot, form, error);
    reply_header(request, "ETag", "%s", tag);
    if (request->door->is_line && request->status == MHD_HTTP_OK)
        reply_header(request, "Cache-Control", "private, no-cache");
    shot_release(shot);
    return sent;
}

bool route_snapshot_jpeg(struct request *request, struct scanrig_error *error)
{
    return send_snapshot(request, route_jpeg_form(request), error);
}

bool route_snapshot_png(struct request *request, struct scanrig_error *error)
{
    return send_snapshot(request, SHOT_PNG, error);
}

/* The rig's settings, with the request's changes. */
static bool read_settings(const struct request *request, struct scanrig_camera *camera,
                          struct scanrig_error *error)
{
    bool resets = false;
    if (!scanrig_camera_get(request->rig, camera, error) ||
        !request_flag(request, "reset", &resets, error))
        return false;
    if (resets)
        *camera = (struct scanrig_camera){.contrast = 100, .saturation = 100};
    const int most = SCANRIG_MOST_PERCENT, left = SCANRIG_MOST_LEFT, top = SCANRIG_MOST_TOP;
    int standard = camera->standard;
    bool parsed =
        request_choice(request, "standard", scanrig_standard_names, &standard, error) &&
        request_integer(request, "brightness", INT8_MIN, INT8_MAX, &camera->brightness, error) &&
        request_integer(request, "contrast", 0, most, &camera->contrast, error) &&
        request_integer(request, "saturation", 0, most, &camera->saturation, error) &&
        request_integer(request, "left", -left, left, &camera->left, error) &&
        request_integer(request, "top", -top, top, &camera->top, error);
    camera->standard = standard;
    return parsed;
}

static bool apply_settings(struct request *request, struct scanrig_error *error)
{
    struct scanrig_camera camera;
    return read_settings(request, &camera, error) &&
           scanrig_camera_set(request->rig, &camera, error);
}

static bool read_format(const struct request *request, struct scanrig_capture_options *format,
                        struct scanrig_error *error)
{
    return request_size(request, "size", &format->width, &format->height, error) &&
           request_flag(request, "colour", &format->colour, error);
}

/* A capture that is refused leaves the monitor to whatever it shows. */
static bool begin_capture(struct station *station, const struct scanrig_capture_options *format,
                          struct scanrig_error *error)
{
    station->capture = scanrig_capture_begin(station->rig, format, error);
    if (station->capture)
        station->use = MONITOR_CAMERA;
    return station->capture;
}

/* Only the rig knows which sizes fit it, so a new format is tried before it is kept. */
static bool try_format(struct station *station, const struct scanrig_capture_options *format,
                       struct scanrig_error *error)
{
    const struct scanrig_capture_options *old = &station->format;
    if (format->width == old->width && format->height == old->height &&
        format->colour == old->colour)
        return true;
    return begin_capture(station, format, error) && station_end_capture(station, error);
}

bool route_camera(struct request *request, struct scanrig_error *error)
{
    struct station *station = &request->server->station;
    struct scanrig_capture_options format = station->format;
    struct scanrig_camera camera;
    if (!read_format(request, &format, error) || !read_settings(request, &camera, error) ||
        !try_format(station, &format, error) || !scanrig_camera_set(request->rig, &camera, error))
        return false;
    station->format = format;
    return station_refresh(station, error) && route_reply_part(request, "camera", error);
}

static bool send_next_frame(struct request *request, struct scanrig_error *error)
{
    struct scanrig_frame frame;
    struct picture picture;
    if (!scanrig_capture_next(request->server->station.capture, &frame, error) ||
        !frame_to_picture(&frame, &picture, error))
        return false;
    struct shot *shot = shot_create(&picture, SHOT_CAMERA, frame.aspect);
    bool sent = shot ? send_shot(request, shot, SHOT_PNG, error) : error_no_memory(error);
    shot_release(shot);
    return sent;
}

bool route_capture(struct request *request, struct scanrig_error *error)
{
    struct station *station = &request->server->station;
    struct scanrig_capture_options format = {0};
    struct scanrig_error later;
    if (!read_format(request, &format, error) || !apply_settings(request, error) ||
        !begin_capture(station, &format, error))
        return false;
    bool sent = send_next_frame(request, error);
    return station_end_capture(station, sent ? error : &later) && sent;
}

bool route_live(struct request *request, struct scanrig_error *error)
{
    struct scanrig_live_options live = {.zoom = 1};
    struct scanrig_signal signal;
    if (!request_flag(request, "colour", &live.colour, error) ||
        !request_flag(request, "freeze", &live.freeze, error) ||
        !request_integer(request, "zoom", 1, SCANRIG_MOST_ZOOM, &live.zoom, error) ||
        !request_integer(request, "pan", -50, 50, &live.right, error) ||
        !request_integer(request, "tilt", -50, 50, &live.down, error) ||
        !apply_settings(request, error) || !scanrig_live(request->rig, &live, error) ||
        !scanrig_signal(request->rig, &signal, error))
        return false;
    request->server->station.use = live.freeze ? MONITOR_PICTURE : MONITOR_CAMERA;
    return reply_json(request, describe_live(&live, &signal));
}
