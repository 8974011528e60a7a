/* Every route, with the right that it needs. */
#include "host/server/routes/routes.h"

#define API     "/api/v1/"
#define CAMERA  "standard brightness contrast saturation left top reset"
#define PICTURE "fit mode dither threshold"

#define ANYONE  ROLE_NONE
#define VIEW    ROLE_VIEW
#define CONTROL ROLE_CONTROL
#define RIG     .takes_rig = true

// clang-format off
const struct route routes[] = {
    {"GET",    "/login",              ANYONE,  .handle = route_login_page},
    {"POST",   "/login",              ANYONE,  route_login, .body = BODY_FORM},
    {"POST",   "/logout",             VIEW,    route_logout, .action = "logout"},
    {"GET",    "/",                   VIEW,    .handle = route_console},
    {"GET",    "/web/*",              VIEW,    .handle = route_asset},
    {"GET",    "/snapshot.jpg",       VIEW,    route_snapshot_jpeg, .action = "snapshot"},
    {"GET",    "/snapshot.png",       VIEW,    route_snapshot_png, .action = "snapshot"},
    {"GET",    "/stream.mjpg",        VIEW,    route_stream, "watch", .fields = "interval"},
    {"GET",    "/api/state",          VIEW,    .handle = route_state},
    {"GET",    API "state",           VIEW,    .handle = route_state},
    {"GET",    API "log",             CONTROL, route_log, .fields = "count"},

    {"POST",   API "camera",          CONTROL, route_camera, "adjust", CAMERA " size colour", RIG},
    {"POST",   API "capture",         CONTROL, route_capture, "capture", CAMERA " size colour", RIG},
    {"POST",   API "live",            CONTROL, route_live, "live", CAMERA " colour freeze zoom pan tilt", RIG},
    {"POST",   API "pattern",         CONTROL, route_pattern, "pattern", "pattern", RIG},
    {"POST",   API "show",            CONTROL, route_show, "show", PICTURE " path name", BODY_FILE, RIG},
    {"PUT",    API "slideshow",       CONTROL, route_slideshow_start, "slideshow", .fields = PICTURE " path delay loop"},
    {"POST",   API "slideshow",       CONTROL, route_slideshow_steer, "slideshow", .fields = "press"},
    {"DELETE", API "slideshow",       CONTROL, route_slideshow_stop, .action = "slideshow stop"},

    {"GET",    API "card/folder",     VIEW,    route_card_list, .fields = "path", RIG},
    {"PUT",    API "card/folder",     CONTROL, route_card_mkdir, "card mkdir", "path", RIG},
    {"GET",    API "card/file",       VIEW,    route_card_get, "card get", "path", RIG},
    {"PUT",    API "card/file",       CONTROL, route_card_put, "card put", "path", BODY_FILE, RIG},
    {"DELETE", API "card/file",       CONTROL, route_card_remove, "card rm", "path", RIG},
    {"GET",    API "card/thumbnail",  VIEW,    route_card_thumbnail, .fields = "path", RIG},

    {"GET",    API "sign/playlist",   VIEW,    .handle = route_playlist_get},
    {"PUT",    API "sign/playlist",   CONTROL, route_playlist_put, "sign play", .body = BODY_DOCUMENT},
    {"GET",    API "sign/glyphs",     VIEW,    .handle = route_glyphs_get},
    {"PUT",    API "sign/glyphs",     CONTROL, route_glyphs_put, "sign glyphs", .body = BODY_DOCUMENT},
    {"POST",   API "sign/pictures",   CONTROL, route_sign_picture, "sign picture", .body = BODY_DOCUMENT},
    {"POST",   API "sign/preview",    VIEW,    route_sign_preview, .body = BODY_DOCUMENT},
    {"PUT",    API "sign/program",    CONTROL, route_sign_program, "sign program", "version clock name", .body = BODY_DOCUMENT},
    {"POST",   API "sign/brightness", CONTROL, route_sign_brightness, "sign brightness", "brightness", RIG},
    {"POST",   API "sign/clock",      CONTROL, route_sign_clock, "sign clock", "time", RIG},
    {0},
};
// clang-format on

bool route_reply_part(struct request *request, const char *key, struct scanrig_error *error)
{
    json_t *part = station_describe_part(&request->server->station, key, error);
    return part && reply_json(request, part);
}
