/* scanrig info */
#include <string.h>

#include "host/cli/signal_report.h"
#include "host/libscanrig/scanrig_card.h"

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

/* A card that will not start is something to tell, not a failure of this command. */
static json_t *report_card(const struct cli *cli)
{
    struct scanrig_card card;
    struct scanrig_error error;
    if (!scanrig_card_start(cli->rig, &card, &error)) {
        bool absent = error.cause == SCANRIG_NOT_FOUND;
        cli_report_line(cli, "card      %s", absent ? "none" : error.message);
        return absent ? json_null() : json_pack("{so}", "error", cli_json_text(error.message));
    }
    uint64_t bytes = card.blocks * SCANRIG_BLOCK_SIZE;
    cli_report_line(cli, "card      %s, %.0f MB", card.kind, (double)bytes / 1e6);
    return json_pack("{ss sI}", "kind", card.kind, "bytes", (json_int_t)bytes);
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    if (!cli_connect(cli, error))
        return false;
    struct scanrig_signal signal;
    bool has_camera = scanrig_has(cli->rig, "capture");
    if (has_camera && !scanrig_signal(cli->rig, &signal, error))
        return false;

    json_t *result = report_identity(cli);
    if (has_camera) {
        signal_report(cli, &signal);
        json_object_set_new(result, "signal", signal_to_json(&signal));
    }
    if (scanrig_has(cli->rig, "card"))
        json_object_set_new(result, "card", report_card(cli));
    cli_report_json(cli, result);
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
