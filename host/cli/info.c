/* scanrig info */
#include <string.h>

#include "host/cli/commands.h"

static json_t *report_identity(const struct cli *cli)
{
    const struct scanrig_identity *identity = scanrig_identity(cli->rig);
    json_t *features = json_array();
    char list[256] = "";
    for (const char *const *name = identity->features; *name; name++) {
        json_array_append_new(features, json_string(*name));
        size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s", used ? ", " : "", *name);
    }
    cli_report_line(cli, "board     %s", identity->board);
    cli_report_line(cli, "profile   %s", identity->profile);
    cli_report_line(cli, "features  %s", list);
    cli_report_line(cli, "link      %s, %g Mbaud, protocol %d", identity->device,
                    identity->baud / 1e6, identity->protocol);
    cli_report_line(cli, "clock     %g MHz", identity->clock_hz / 1e6);
    cli_report_line(cli, "store     %zu bytes", identity->store_bytes);
    return json_pack("{ss ss so so si si sI sI}", "board", identity->board, "profile",
                     identity->profile, "features", features, "device",
                     cli_json_text(identity->device), "baud", identity->baud, "protocol",
                     identity->protocol, "clock_hz", (json_int_t)identity->clock_hz, "store_bytes",
                     (json_int_t)identity->store_bytes);
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    if (!cli_connect(cli, error))
        return false;
    cli_report_json(cli, report_identity(cli));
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
