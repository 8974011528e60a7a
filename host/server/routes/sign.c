/* The LED sign: previews, programs, brightness and the clock. */
#include <string.h>

#include "host/base/bytes.h"
#include "host/picture/save.h"
#include "host/server/routes/routes.h"
#include "host/sign/preview/preview.h"
#include "host/sign/rig/send.h"

/* A preview has every second refresh, for 20 seconds at most. */
enum { PREVIEW_STEP = 2, PREVIEW_FRAMES = 600 };

bool route_find_panel(struct request *request, struct scanrig_panel *panel,
                      struct scanrig_error *error)
{
    json_t *sign = station_describe_part(&request->server->station, "sign", error);
    *panel = (struct scanrig_panel){0};
    bool found =
        json_unpack(sign, "{si si}", "width", &panel->width, "height", &panel->height) == 0;
    json_decref(sign);
    return found && scanrig_panel_settle(panel, error);
}

bool route_send_program(struct request *request, const struct sign_program *program,
                        struct scanrig_error *error)
{
    struct station *station = &request->server->station;
    struct scanrig *rig = station_take(station, error);
    if (!rig)
        return false;
    bool sent = sign_send(rig, program, error) && station_refresh(station, error);
    station_give(station, sent ? NULL : error);
    return sent;
}

static bool film(const struct sign_program *program, struct file_content *png,
                 struct scanrig_error *error)
{
    struct sign_preview preview;
    struct picture strip = {0};
    struct tm now = sign_local_time(NULL);
    int frames = (int)CLAMP(program->frames / PREVIEW_STEP, 1, PREVIEW_FRAMES);
    bool made =
        sign_preview_init(&preview, program, &now, error) &&
        picture_create(&strip, program->width, frames * program->height, PICTURE_RGB, error);
    for (int frame = 0; made && frame < frames; frame++) {
        for (int step = 0; step < PREVIEW_STEP; step++)
            sign_preview_advance(&preview);
        picture_paste(&preview.frame, &strip, 0, frame * program->height);
    }
    made = made && picture_encode(&strip, PICTURE_PNG, png, error);
    picture_destroy(&strip);
    sign_preview_destroy(&preview);
    return made;
}

bool route_sign_preview(struct request *request, struct scanrig_error *error)
{
    struct sign_playlist playlist;
    struct scanrig_panel panel;
    struct sign_program program = {0};
    struct file_content png = {0};
    bool made = route_parse_playlist(request, &playlist, error) &&
                route_find_panel(request, &panel, error) &&
                sign_program_of_playlist(&playlist, &panel, &program, error) &&
                film(&program, &png, error) &&
                reply_bytes(request, MHD_HTTP_OK, "image/png", png.data, png.size);
    free(png.data);
    sign_program_destroy(&program);
    sign_playlist_destroy(&playlist);
    return made;
}

bool route_sign_program(struct request *request, struct scanrig_error *error)
{
    struct sign_program program = {.data = request->body.data, .size = request->body.size};
    const char *version = request_field(request, "version");
    if (!version || strcmp(version, SCANRIG_VERSION) != 0)
        return error_set_cause(error, SCANRIG_UNSUPPORTED,
                               "the server takes only programs made by scanrig " SCANRIG_VERSION);
    return request_flag(request, "clock", &program.shows_time, error) &&
           route_send_program(request, &program, error) && route_reply_part(request, "sign", error);
}

bool route_sign_brightness(struct request *request, struct scanrig_error *error)
{
    int percent = 0;
    return request_require(request, "brightness", error) &&
           request_integer(request, "brightness", 0, 100, &percent, error) &&
           scanrig_sign_set_brightness(request->rig, percent, error) &&
           station_refresh(&request->server->station, error) &&
           route_reply_part(request, "sign", error);
}

bool route_sign_clock(struct request *request, struct scanrig_error *error)
{
    const char *text = request_field(request, "time");
    struct tm time = sign_local_time(NULL);
    const char *end = text ? strptime(text, "%F %T", &time) : "";
    if (!end || *end)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "time must be like '2028-02-29 23:59:30', not '%s'", text);
    return scanrig_sign_set_time(request->rig, &time, 0, error) &&
           station_refresh(&request->server->station, error) &&
           route_reply_part(request, "sign", error);
}
