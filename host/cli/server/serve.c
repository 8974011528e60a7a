/* scanrig serve */
#include "host/cli/server/serve.h"

#include "host/base/clock.h"
#include "host/base/text.h"
#include "host/cli/display/picture_options.h"
#include "host/cli/remote/remote.h"
#include "host/server/server.h"

enum { TICK_MS = 200 };

static void announce(const struct cli *cli, struct server *server)
{
    const char *fingerprint =
        server->certificate.chain ? server->certificate.digests.fingerprint : NULL;
    json_t *state = station_describe(&server->station);
    const char *trouble = json_string_value(json_object_get(state, "trouble"));
    if (trouble) {
        fputs("scanrig: waiting for a rig: ", stderr);
        text_print(stderr, trouble);
        fputc('\n', stderr);
    }
    json_decref(state);
    cli_report_line(cli, "The console is at %s", server->url);
    if (fingerprint)
        cli_report_line(cli, "Its certificate's SHA-256 fingerprint is %s", fingerprint);
    cli_report_json(cli, json_pack("{ss ss?}", "url", server->url, "fingerprint", fingerprint));
    fflush(stdout);
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    struct server_options options = {
        .listen = cli_option(cli, "listen"),
        .state = cli_option(cli, "state"),
        .device = cli_option(cli, "device"),
        .proxy = cli_option(cli, "proxy"),
        .names = cli_option(cli, "name"),
        .modem = cli_option(cli, "modem"),
        .modem_setup = cli_option(cli, "modem-setup"),
        .wants_tls = cli_option(cli, "tls"),
        .format.colour = cli_option(cli, "colour"),
    };
    if (!cli_option_size(cli, "size", &options.format.width, &options.format.height, error))
        return false;
    if (cli_remote_url(cli))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "serve needs a rig on this computer");
    signal(SIGPIPE, SIG_IGN);
    struct server *server = server_open(&options, error);
    bool started = server && station_start(&server->station, error);
    if (started)
        announce(cli, server);
    while (started && !cli_interrupted) {
        clock_sleep_ms(TICK_MS);
        server_tick(server);
    }
    server_close(server);
    if (started)
        cli_interrupted = 0; /* a signal is how a server is meant to end */
    return started;
}

static const struct cli_option options[] = {
    {"listen", "ADDRESS", "127.0.0.1:8080 by default; 0.0.0.0:8080 is every network", 0},
    {"name", "HOST,...", "other names by which clients reach this computer", 0},
    {"proxy", "URL", "a proxy does the TLS, and offers the console at this address", 0},
    {"tls", NULL, "use TLS on loopback too", 0},
    {"modem", "TTY", "answer calls on this Hayes modem too", 0},
    MODEM_SETUP_OPTION,
    {"size", "WxH", "of the camera's pictures, as for capture", 0},
    {"colour", NULL, "decode colour, if the profile can", 0},
    STATE_OPTION,
    {0},
};

const struct cli_command serve_command = {
    .name = "serve",
    .operands = "",
    .summary = "Offer the web console and the HTTP API, until Ctrl-C",
    .details = "Anything but loopback needs an account ('scanrig user add'), and gets TLS. The\n"
               "server waits for a rig that is missing, and reconnects to one that was unplugged.",
    .options = options,
    .examples = "scanrig serve\n"
                "scanrig serve --listen 0.0.0.0:8443 --modem /dev/ttyS0\n"
                "scanrig serve --proxy https://example.org/rig/\n",
    .run = run,
};
