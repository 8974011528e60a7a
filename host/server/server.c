/* Putting the server together, and the rules for who may reach it. */
#include "host/server/server.h"

#include <ctype.h>
#include <string.h>

enum { NETWORK_PATIENCE_S = 10, NETWORK_SLOWEST = 8192, LINE_PATIENCE_S = 120, LINE_SLOWEST = 100 };

/* As a browser writes it: in lower case, with no path and no default port. */
static bool find_proxy_origin(struct server *server, struct scanrig_error *error)
{
    const char *url = server->options.proxy, *scheme = "https://";
    size_t start = strlen(scheme);
    size_t length = strncasecmp(url, scheme, start) == 0 ? strcspn(url + start, "/?#") : 0;
    if (!length || start + length >= sizeof server->proxy_origin)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "--proxy takes the console's public address, such as "
                               "https://example.org/rig/, not '%s'",
                               url);
    length += start;
    length -= strncmp(url + length - 4, ":443", 4) == 0 ? 4 : 0;
    for (size_t i = 0; i < length; i++)
        server->proxy_origin[i] = (char)tolower((uint8_t)url[i]);
    return true;
}

static bool plan_doors(struct server *server, struct scanrig_error *error)
{
    const struct server_options *options = &server->options;
    if (!address_parse(options->listen ? options->listen : "8080", &server->address, error) ||
        (options->proxy && !find_proxy_origin(server, error)))
        return false;
    bool is_local = address_is_loopback(&server->address);
    server->network = (struct door){server, .has_tls = options->wants_tls,
                                    .is_private = is_local && !options->proxy,
                                    .patience_s = NETWORK_PATIENCE_S, .slowest = NETWORK_SLOWEST};
    server->network.has_tls |= !is_local && !options->proxy;
    server->line = (struct door){server, .has_tls = true, .is_line = true,
                                 .patience_s = LINE_PATIENCE_S, .slowest = LINE_SLOWEST};
    return true;
}

static bool check_accounts(struct server *server, struct scanrig_error *error)
{
    if (gate_has_accounts(&server->gate) || (server->network.is_private && !server->options.modem))
        return true;
    error_set(error, "others could reach this server, and it has no accounts");
    return error_hint(error, "Make one first: scanrig user add NAME --role control");
}

static bool open_doors(struct server *server, struct scanrig_error *error)
{
    char text[ADDRESS_TEXT_SIZE];
    const char *modem = server->options.modem;
    if ((server->network.has_tls || modem) &&
        !certificate_init(&server->certificate, &server->state, error))
        return false;
    int listener = address_listen(&server->address, error);
    snprintf(server->url, sizeof server->url, "http%s://%s/", server->network.has_tls ? "s" : "",
             address_format(&server->address, text));
    return listener >= 0 && door_open(&server->network, listener, error) &&
           (!modem ||
            (door_open(&server->line, -1, error) &&
             answerer_start(&server->answerer, server, modem, server->options.modem_setup, error)));
}

struct server *server_open(const struct server_options *options, struct scanrig_error *error)
{
    struct server *server = calloc(1, sizeof *server);
    if (!server) {
        error_no_memory(error);
        return NULL;
    }
    server->options = *options;
    pthread_mutex_init(&server->sign_files, NULL);
    feed_init(&server->feed);
    station_init(&server->station, options->device, &server->feed, &server->journal);
    server->station.format = options->format;
    show_runner_init(&server->show, &server->station);
    if (plan_doors(server, error) && state_open(&server->state, options->state, error) &&
        gate_init(&server->gate, &server->state, error) && check_accounts(server, error) &&
        journal_init(&server->journal, &server->state, error) &&
        (gate_random_token(server->run) || error_from_errno(error, "random numbers")) &&
        open_doors(server, error)) {
        journal_add(&server->journal,
                    (struct journal_entry){.action = "start", .detail = server->url});
        return server;
    }
    server_close(server);
    return NULL;
}

void server_tick(struct server *server)
{
    door_drop_stalled(&server->network);
    door_drop_stalled(&server->line);
}

void server_close(struct server *server)
{
    if (!server)
        return;
    if (server->network.daemon)
        journal_add(&server->journal, (struct journal_entry){.action = "stop"});
    feed_close(&server->feed);
    answerer_stop(&server->answerer);
    station_stop(&server->station);
    door_close(&server->network);
    door_close(&server->line);
    show_runner_destroy(&server->show);
    station_destroy(&server->station);
    feed_destroy(&server->feed);
    gate_destroy(&server->gate);
    journal_destroy(&server->journal);
    certificate_destroy(&server->certificate);
    pthread_mutex_destroy(&server->sign_files);
    free(server);
}
