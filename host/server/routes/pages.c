/* The pages, logging in and out, the state and the log. */
#include <string.h>

#include "host/server/access/guard.h"
#include "host/server/routes/assets.h"
#include "host/server/routes/routes.h"

enum { API_VERSION = 1, USUAL_LOG_ENTRIES = 200, MOST_LOG_ENTRIES = 10000 };

/* The login page has its style inside it, since nothing else is served before a login. */
#define POLICY                                                                                     \
    "default-src 'self'; img-src 'self' blob: data:; style-src 'self' 'unsafe-inline'; "           \
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"

static bool send_asset(struct request *request, const char *name, struct scanrig_error *error)
{
    const struct asset *asset = assets_find(name);
    const char *codings = request_header(request, "Accept-Encoding");
    if (!asset)
        return error_set_cause(error, SCANRIG_NOT_FOUND, "there is no %.200s", request->path);
    if (reply_if_unchanged(request, asset->tag))
        return true;
    if (codings && strstr(codings, "gzip")) {
        reply_bytes(request, MHD_HTTP_OK, asset->type, asset->zipped, asset->zipped_size);
        reply_header(request, "Content-Encoding", "gzip");
    } else {
        reply_bytes(request, MHD_HTTP_OK, asset->type, asset->data, asset->size);
    }
    reply_header(request, "Cache-Control", "private, no-cache");
    reply_header(request, "ETag", "%s", asset->tag);
    if (strstr(asset->type, "html"))
        reply_header(request, "Content-Security-Policy", POLICY);
    return true;
}

bool route_console(struct request *request, struct scanrig_error *error)
{
    return send_asset(request, "console.html", error);
}

bool route_asset(struct request *request, struct scanrig_error *error)
{
    return send_asset(request, request->path + strlen("/web/"), error);
}

bool route_login_page(struct request *request, struct scanrig_error *error)
{
    return send_asset(request, "login.html", error);
}

struct login_form {
    char name[ACCOUNT_NAME_SIZE + 1], password[3 * PASSWORD_MOST_BYTES]; /* room to be too long */
};

static enum MHD_Result take_form_piece(void *context, enum MHD_ValueKind kind, const char *key,
                                       const char *file, const char *type, const char *coding,
                                       const char *data, uint64_t offset, size_t size)
{
    (void)kind, (void)file, (void)type, (void)coding;
    struct login_form *form = context;
    bool is_name = key && strcmp(key, "name") == 0;
    size_t room = is_name ? sizeof form->name : sizeof form->password;
    if ((is_name || (key && strcmp(key, "password") == 0)) && size && offset < room)
        snprintf((is_name ? form->name : form->password) + offset, room - offset, "%.*s", (int)size,
                 data);
    return MHD_YES;
}

bool route_login(struct request *request, struct scanrig_error *error)
{
    static const char *const next[] = {
        [GATE_ADMITTED] = "./", [GATE_WRONG] = "login#wrong", [GATE_TOO_MANY] = "login#wait"};
    struct login_form form = {0};
    struct MHD_PostProcessor *reader =
        MHD_create_post_processor(request->connection, 1024, take_form_piece, &form);
    if (!reader)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "the body must be a form");
    MHD_post_process(reader, (char *)request->body.data, request->body.size);
    MHD_destroy_post_processor(reader);
    if (!gate_random_token(request->token))
        return error_from_errno(error, "random numbers");
    enum gate_verdict verdict = guard_log_in(request, form.name, form.password);
    reply_redirect(request, next[verdict]);
    if (verdict == GATE_ADMITTED)
        guard_set_cookie(request);
    return true;
}

bool route_logout(struct request *request, struct scanrig_error *error)
{
    (void)error;
    gate_log_out(&request->server->gate, request->token);
    *request->token = '\0';
    reply_redirect(request, "./");
    guard_set_cookie(request);
    return true;
}

bool route_state(struct request *request, struct scanrig_error *error)
{
    (void)error;
    struct server *server = request->server;
    const struct account *account = &request->account;
    json_t *state = json_pack("{si ss ss? ss so?}", "api", API_VERSION, "version", SCANRIG_VERSION,
                              "user", *account->name ? account->name : NULL, "role",
                              role_names[account->role - ROLE_VIEW], "line_rate",
                              request->door->is_line ? json_integer(server->answerer.rate) : NULL);
    json_object_update_new(state, station_describe(&server->station));
    return reply_json(request, state);
}

bool route_log(struct request *request, struct scanrig_error *error)
{
    int count = USUAL_LOG_ENTRIES;
    return request_integer(request, "count", 1, MOST_LOG_ENTRIES, &count, error) &&
           reply_json(request,
                      json_pack("{so}", "entries", journal_read(&request->server->journal, count)));
}
