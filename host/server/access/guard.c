/* Who a request is from, and whether another site has put a browser up to it. */
#include "host/server/access/guard.h"

#include <arpa/inet.h>
#include <string.h>
#include <unistd.h>

#include "host/server/http/reply.h"

enum { NAME_SIZE = 320, COOKIE_NAME_SIZE = 24 };

/* A proxy appends the address that it saw. Whatever stands before that is the client's own word. */
static bool locate_by_proxy(struct request *request)
{
    const char *list = request_header(request, "X-Forwarded-For");
    struct in6_addr unused;
    if (!list || !request->server->options.proxy)
        return false;
    const char *last = strrchr(list, ',') ? strrchr(list, ',') + 1 : list;
    snprintf(request->from, sizeof request->from, "%s", last + strspn(last, " "));
    return inet_pton(AF_INET, request->from, &unused) ||
           inet_pton(AF_INET6, request->from, &unused);
}

void guard_locate(struct request *request)
{
    if (request->door->is_line) {
        snprintf(request->from, sizeof request->from, "modem");
        return;
    }
    if (locate_by_proxy(request))
        return;
    const union address *peer = (const void *)MHD_get_connection_info(
                                    request->connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)
                                    ->client_addr;
    if (peer->any.sa_family == AF_INET6)
        inet_ntop(AF_INET6, &peer->v6.sin6_addr, request->from, sizeof request->from);
    else
        inet_ntop(AF_INET, &peer->v4.sin_addr, request->from, sizeof request->from);
}

/* Each item of the list may have a port, which does not count. */
static bool is_among(const char *name, const char *list)
{
    for (; list && *list; list += strcspn(list, ", "), list += strspn(list, ", "))
        if (strcspn(list, ", :") == strlen(name) && strncasecmp(list, name, strlen(name)) == 0)
            return true;
    return false;
}

/* Another site can point a name of its own at this computer, but it cannot own an address. */
static bool is_our_host(const struct server *server, const char *host)
{
    char name[NAME_SIZE], own[HOST_NAME_MAX + 1] = "", usual[2 * sizeof own + 24];
    struct in6_addr unused;
    bool is_v6 = *host == '[';
    snprintf(name, sizeof name, "%.*s", (int)strcspn(host + is_v6, is_v6 ? "]" : ":"),
             host + is_v6);
    gethostname(own, sizeof own - 1);
    snprintf(usual, sizeof usual, "localhost,%s,%s.local", own, own);
    return inet_pton(is_v6 ? AF_INET6 : AF_INET, name, &unused) || is_among(name, usual) ||
           is_among(name, server->options.names) ||
           (*server->proxy_origin && is_among(name, strrchr(server->proxy_origin, '/') + 1));
}

static bool is_our_origin(const struct request *request, const char *origin, const char *host)
{
    const char *scheme = request->door->has_tls ? "https://" : "http://";
    return (*origin && strcasecmp(origin, request->server->proxy_origin) == 0) ||
           (host && strncmp(origin, scheme, strlen(scheme)) == 0 &&
            strcasecmp(origin + strlen(scheme), host) == 0);
}

bool guard_check_site(const struct request *request, bool is_page, struct scanrig_error *error)
{
    const char *host = request_header(request, "Host"), *origin = request_header(request, "Origin");
    const char *site = request_header(request, "Sec-Fetch-Site");
    if (host && !is_our_host(request->server, host))
        return error_set_cause(error, SCANRIG_NO_PERMISSION, "this server is not %.100s", host) ||
               error_hint(error, "If it is, start it with --name or --proxy.");
    bool is_foreign = site && strcmp(site, "same-origin") != 0 && strcmp(site, "none") != 0;
    return ((!origin || is_our_origin(request, origin, host)) && (!is_foreign || is_page)) ||
           error_set_cause(error, SCANRIG_NO_PERMISSION, "the request came from another site");
}

struct account guard_account(const struct request *request)
{
    struct gate *gate = &request->server->gate;
    if (request->door->is_private && !gate_has_accounts(gate))
        return (struct account){.role = ROLE_CONTROL};
    return gate_find(gate, request->token);
}

enum gate_verdict guard_log_in(struct request *request, const char *name, const char *password)
{
    static const char *const faults[] = {
        [GATE_WRONG] = "wrong name or password", [GATE_TOO_MANY] = "too many attempts"};
    struct server *server = request->server;
    enum gate_verdict verdict =
        gate_log_in(&server->gate, request->from, name, password, request->token);
    request->account = guard_account(request);
    bool is_blocked = verdict == GATE_TOO_MANY;
    journal_add(&server->journal,
                (struct journal_entry){is_blocked ? NULL : name, request->from, "login", NULL,
                                       faults[verdict], is_blocked});
    return verdict;
}

/* Cookies do not tell ports apart, so the name does, for several rigs on one computer. */
static char *name_cookie(const struct request *request, char name[COOKIE_NAME_SIZE])
{
    snprintf(name, COOKIE_NAME_SIZE, "scanrig%d",
             request->door->is_line ? 0 : address_port(&request->server->address));
    return name;
}

static enum gate_verdict identify_by_password(struct request *request, const char *name,
                                              const char *password)
{
    if (!gate_password_token(&request->server->gate, name, password, request->token))
        return GATE_WRONG;
    request->account = guard_account(request);
    return request->account.role ? GATE_ADMITTED : guard_log_in(request, name, password);
}

enum gate_verdict guard_identify(struct request *request)
{
    char cookie[COOKIE_NAME_SIZE], *password = NULL;
    const char *token = MHD_lookup_connection_value(request->connection, MHD_COOKIE_KIND,
                                                    name_cookie(request, cookie));
    snprintf(request->token, sizeof request->token, "%s", token ? token : "");
    request->account = guard_account(request);
    if (request->account.role)
        return GATE_ADMITTED;
    char *name = MHD_basic_auth_get_username_password(request->connection, &password);
    enum gate_verdict verdict =
        name && password ? identify_by_password(request, name, password) : GATE_WRONG;
    MHD_free(name);
    MHD_free(password);
    return verdict;
}

/* With no Path, the browser takes the login page's folder, which is right under any sub-path. */
void guard_set_cookie(struct request *request)
{
    char name[COOKIE_NAME_SIZE];
    bool is_secure = request->door->has_tls || request->server->options.proxy;
    reply_header(request, "Set-Cookie", "%s=%s; HttpOnly; SameSite=Strict%s%s",
                 name_cookie(request, name), request->token, is_secure ? "; Secure" : "",
                 *request->token ? "" : "; Max-Age=0");
}
