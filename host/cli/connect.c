/* Opening the rig that the command line names. */
#include "host/cli/remote/remote.h"
#include "host/libscanrig/scanrig_boot.h"

static void show_progress(void *context, size_t done, size_t total)
{
    const struct cli *cli = context;
    cli_progress(cli->command->name, done, total);
}

bool cli_connect(struct cli *cli, struct scanrig_error *error)
{
    struct scanrig_options options = {
        .device = cli_option(cli, "device"),
        .interrupt = &cli_interrupted,
        .progress = show_progress,
        .context = cli,
    };
    if (cli_remote_url(cli)) {
        error_set_cause(error, SCANRIG_UNSUPPORTED, "%s does not work with a remote rig",
                        cli->records ? "boot save" : cli->command->name);
        return error_hint(error, "Run it on the rig's own computer, with the server stopped.");
    }
    if (cli->rig)
        return true;
    cli->rig = scanrig_open(&options, error);
    return cli->rig && (!cli->records || scanrig_record(cli->rig, error));
}
