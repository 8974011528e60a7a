/* From a request to its route: the checks that all share, the rig, and the log. */
#include "host/server/http/dispatch.h"

#include <string.h>

#include "host/base/text.h"
#include "host/server/access/guard.h"
#include "host/server/routes/routes.h"

static const int64_t most_bytes[] = {
    [BODY_FIELDS] = 16384,
    [BODY_FORM] = 4096,
    [BODY_DOCUMENT] = REQUEST_MOST_DOCUMENT,
    [BODY_FILE] = REQUEST_MOST_FILE,
};

static bool has_path(const struct route *route, const char *path)
{
    const char *star = strchr(route->path, '*');
    return (star ? strncmp(route->path, path, star - route->path) : strcmp(route->path, path)) == 0;
}

/* `is_known` tells whether any method has that path. */
static const struct route *find_route(const struct request *request, bool *is_known)
{
    const char *method = strcmp(request->method, "HEAD") == 0 ? "GET" : request->method;
    for (const struct route *route = routes; route->method; route++) {
        if (!has_path(route, request->path))
            continue;
        *is_known = true;
        if (strcmp(route->method, method) == 0)
            return route;
    }
    return NULL;
}

static void note(struct request *request, const struct scanrig_error *failure)
{
    const struct route *route = request->route;
    if (!route || !route->action)
        return;
    char *fields = json_object_size(request->fields) ? json_dumps(request->fields, 0) : NULL;
    bool repeats = strcmp(route->method, "GET") == 0 && !route->takes_rig;
    journal_add(&request->server->journal,
                (struct journal_entry){request->account.name, request->from, route->action,
                                       *request->detail ? request->detail : fields,
                                       failure ? failure->message : NULL, repeats});
    free(fields);
}

/* A browser gets no challenge, which would raise its own dialogue over the login page. */
static void ask_for_login(struct request *request, enum gate_verdict verdict)
{
    struct scanrig_error error;
    if (verdict == GATE_TOO_MANY) {
        error_set_cause(&error, SCANRIG_NO_PERMISSION, "too many wrong passwords");
        error_hint(&error, "Wait %d seconds.", GATE_STRIKE_S);
        reply_error(request, MHD_HTTP_TOO_MANY_REQUESTS, &error);
        reply_header(request, "Retry-After", "%d", GATE_STRIKE_S);
    } else if (request->route && request->route->handle == route_console) {
        reply_redirect(request, "login");
    } else {
        error_set_cause(&error, SCANRIG_NO_PERMISSION, "this needs a name and its right password");
        reply_error(request, MHD_HTTP_UNAUTHORIZED, &error);
        if (!request_header(request, "Sec-Fetch-Mode"))
            reply_header(request, "WWW-Authenticate", "Basic realm=\"scanrig\", charset=\"UTF-8\"");
    }
}

/* The status of the refusal, or 0. */
static unsigned judge(struct request *request, bool is_known, struct scanrig_error *error)
{
    const struct route *route = request->route;
    const char *length = request_header(request, "Content-Length");
    int64_t bytes = 0;
    if (!route) {
        error_set_cause(error, SCANRIG_NOT_FOUND, "there is no %.20s %.200s", request->method,
                        request->path);
        return is_known ? MHD_HTTP_METHOD_NOT_ALLOWED : MHD_HTTP_NOT_FOUND;
    }
    if (request->account.role < route->role) {
        error_set_cause(error, SCANRIG_NO_PERMISSION, "%s may only view", request->account.name);
        return MHD_HTTP_FORBIDDEN;
    }
    if (request_header(request, "Transfer-Encoding")) {
        error_set_cause(error, SCANRIG_BAD_ARGUMENT, "a body needs a Content-Length");
        return MHD_HTTP_LENGTH_REQUIRED;
    }
    if (length && !text_to_integer(length, "the body's size in bytes", 0, most_bytes[route->body],
                                   &bytes, error))
        return MHD_HTTP_CONTENT_TOO_LARGE;
    request->promised = bytes;
    return 0;
}

bool dispatch_admit(struct request *request)
{
    struct scanrig_error error;
    bool is_known = false;
    const struct route *route = request->route = find_route(request, &is_known);
    bool is_page = route && (route->handle == route_console || route->handle == route_login_page);
    guard_locate(request);
    if (!guard_check_site(request, is_page, &error)) {
        reply_error(request, 0, &error);
        return false;
    }
    bool is_for_anyone = route && route->role == ROLE_NONE;
    enum gate_verdict verdict = is_for_anyone ? GATE_ADMITTED : guard_identify(request);
    if (verdict != GATE_ADMITTED) {
        ask_for_login(request, verdict);
        return false;
    }
    if (request->door->is_line && request->account.role)
        request->server->answerer.has_login = true;
    unsigned refusal = judge(request, is_known, &error);
    if (refusal) {
        note(request, &error);
        reply_error(request, refusal, &error);
    }
    return !refusal;
}

static bool run_route(struct request *request, struct scanrig_error *error)
{
    struct station *station = &request->server->station;
    if (!request->route->takes_rig)
        return request->route->handle(request, error);
    request->rig = station_take(station, error);
    if (!request->rig)
        return false;
    bool done = request->route->handle(request, error);
    station_give(station, done ? NULL : error);
    return done;
}

void dispatch_answer(struct request *request)
{
    struct scanrig_error error = {0};
    bool done = request_read_fields(request, &error) && run_route(request, &error);
    note(request, done ? NULL : &error);
    if (!done)
        reply_error(request, 0, &error);
}
