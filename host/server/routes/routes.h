/* Every route, with the right that it needs. A test compares them with docs/api.md. */
#ifndef HOST_SERVER_ROUTES_ROUTES_H
#define HOST_SERVER_ROUTES_ROUTES_H

#include "host/server/http/reply.h"
#include "host/sign/program/program.h"

/* Sets the reply, or fails. */
typedef bool route_handler(struct request *request, struct scanrig_error *error);

enum route_body { BODY_FIELDS, BODY_FORM, BODY_DOCUMENT, BODY_FILE };

struct route {
    const char *method, *path; /* a path that ends in * stands for all that start so */
    enum role role;
    route_handler *handle;
    const char *action; /* its name in the log; null if it is not noted */
    const char *fields; /* that it takes, divided by spaces */
    enum route_body body;
    bool takes_rig;
};

/* Ends with a null method. */
extern const struct route routes[];

/* ---- The handlers */

/* pages.c */
route_handler route_console, route_asset, route_login_page, route_login, route_logout, route_state,
    route_log;
/* camera.c and stream.c */
route_handler route_snapshot_jpeg, route_snapshot_png, route_camera, route_capture, route_live,
    route_stream;
/* monitor.c */
route_handler route_pattern, route_show, route_slideshow_start, route_slideshow_steer,
    route_slideshow_stop;
/* card.c */
route_handler route_card_list, route_card_get, route_card_put, route_card_remove, route_card_mkdir,
    route_card_thumbnail;
/* playlist.c */
route_handler route_playlist_get, route_playlist_put, route_glyphs_get, route_glyphs_put,
    route_sign_picture;
/* sign.c */
route_handler route_sign_preview, route_sign_program, route_sign_brightness, route_sign_clock;

/* ---- What they share */

/* Replies with the member "camera" or "sign" of the rig's description. */
bool route_reply_part(struct request *request, const char *key, struct scanrig_error *error);

/* Whether the request may have the camera's pictures; one with control takes the camera back. */
bool route_begin_watching(struct request *request, struct scanrig_error *error);
/* The JPEG that suits the request's door, and the room for it on a phone line. */
enum shot_form route_jpeg_form(const struct request *request);
size_t route_line_bytes(const struct request *request);

/* Reads a playlist, with the stored glyphs and pictures. Destroy it even if this fails. */
bool route_parse_playlist(struct request *request, struct sign_playlist *playlist,
                          struct scanrig_error *error);
/* Takes the rig for as long as it needs. */
bool route_send_program(struct request *request, const struct sign_program *program,
                        struct scanrig_error *error);
/* The panel's size as last seen, which needs no turn at the rig. */
bool route_find_panel(struct request *request, struct scanrig_panel *panel,
                      struct scanrig_error *error);

#endif
