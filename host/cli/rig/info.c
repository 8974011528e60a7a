/* scanrig info */
#include <string.h>

#include "host/cli/camera/signal_report.h"
#include "host/cli/remote/remote.h"

static void report_identity(const struct cli *cli, json_t *rig)
{
    const char *board = "", *profile = "", *device = "";
    double baud = 0, clock_hz = 0, store_bytes = 0;
    int protocol = 0;
    const json_t *features = json_object_get(rig, "features");
    char list[256] = "";
    json_unpack(rig, "{ss ss ss sF sF sF si}", "board", &board, "profile", &profile, "device",
                &device, "baud", &baud, "clock_hz", &clock_hz, "store_bytes", &store_bytes,
                "protocol", &protocol);
    for (size_t i = 0; i < json_array_size(features); i++) {
        const char *name = json_string_value(json_array_get(features, i));
        size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s", used ? ", " : "", name ? name : "");
    }
    cli_report_line(cli, "board     %s", board);
    cli_report_line(cli, "profile   %s", profile);
    cli_report_line(cli, "features  %s", list);
    cli_report_line(cli, "link      %s, %g Mbaud, protocol %d", device, baud / 1e6, protocol);
    cli_report_line(cli, "clock     %g MHz", clock_hz / 1e6);
    cli_report_line(cli, "store     %.0f bytes", store_bytes);
}

static void report_card(const struct cli *cli, json_t *card)
{
    const char *kind, *trouble = json_string_value(json_object_get(card, "error"));
    double bytes;
    if (json_unpack(card, "{ss sF}", "kind", &kind, "bytes", &bytes) == 0)
        cli_report_line(cli, "card      %s, %.0f MB", kind, bytes / 1e6);
    else
        cli_report_line(cli, "card      %s", trouble ? trouble : "none");
}

void info_report(const struct cli *cli, json_t *rig)
{
    report_identity(cli, rig);
    if (json_object_get(rig, "signal"))
        signal_report(cli, json_object_get(rig, "signal"));
    if (json_object_get(rig, "card"))
        report_card(cli, json_object_get(rig, "card"));
    cli_report_json(cli, rig);
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    json_t *rig = cli_connect(cli, error) ? describe_rig(cli->rig, error) : NULL;
    if (!rig)
        return false;
    info_report(cli, rig);
    return true;
}

const struct cli_command info_command = {
    .name = "info",
    .operands = "",
    .summary = "Say what the rig is, and what is plugged into it",
    .examples = "scanrig info\n"
                "scanrig --device /dev/ttyUSB1 --json info\n",
    .run = run,
};
