/* scanrig dial */
#include <unistd.h>

#include "host/base/address.h"
#include "host/cli/server/serve.h"
#include "host/modem/tunnel.h"

static bool converse(struct cli *cli, struct modem *modem, const union address *address,
                     int listener, struct scanrig_error *error)
{
    char text[ADDRESS_TEXT_SIZE], url[sizeof text + 16];
    snprintf(url, sizeof url, "https://%s/", address_format(address, text));
    cli_report_line(cli, "Connected at %d bit/s. The console is at %s", modem->rate, url);
    cli_report_json(cli, json_pack("{ss si}", "url", url, "rate", modem->rate));
    fflush(stdout);
    tunnel_run(modem, &(struct tunnel_options){.listener = listener}, error);
    modem_hang_up(modem);
    if (error->cause != SCANRIG_INTERRUPTED)
        return false;
    cli_interrupted = 0; /* a signal is how a call is meant to end */
    return true;
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    const char *number = cli->operands[0], *place = cli_option(cli, "listen");
    struct modem modem = {cli_option(cli, "modem"), cli_option(cli, "modem-setup"),
                          &cli_interrupted, .port = -1};
    union address address;
    if (!modem.path)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "dial needs --modem TTY");
    if (!modem_check_number(number, error) ||
        !address_parse(place ? place : "8443", &address, error))
        return false;
    int listener = address_listen(&address, error);
    if (listener < 0)
        return false;
    bool done = modem_open(&modem, error) && modem_dial(&modem, number, error) &&
                converse(cli, &modem, &address, listener, error);
    modem_close(&modem);
    close(listener);
    return done;
}

static const struct cli_option options[] = {
    {"modem", "TTY", "the Hayes modem to call with", 0},
    MODEM_SETUP_OPTION,
    {"listen", "ADDRESS", "where to offer the far rig (default: 127.0.0.1:8443)", 0},
    {0},
};

const struct cli_command dial_command = {
    .name = "dial",
    .operands = "NUMBER",
    .summary = "Call a rig by phone, and offer its console and API here",
    .details = "The far end runs 'scanrig serve --modem'. Its own TLS, accounts and log apply.\n"
               "Ctrl-C hangs up.",
    .options = options,
    .examples = "scanrig dial 02-555-0123 --modem /dev/ttyS0\n",
    .run = run,
};
