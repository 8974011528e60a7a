/* scanrig live */
#include "host/cli/camera/camera_options.h"
#include "host/cli/camera/signal_report.h"
#include "host/cli/display/tv_option.h"

static bool run(struct cli *cli, struct scanrig_error *error)
{
    struct scanrig_live_options live = {.colour = cli_option(cli, "colour") != NULL,
                                        .freeze = cli_option(cli, "freeze") != NULL,
                                        .zoom = 1};
    struct scanrig_signal signal;
    if (!cli_option_integer(cli, "zoom", 1, SCANRIG_MOST_ZOOM, &live.zoom, error) ||
        !cli_option_integer(cli, "pan", -50, 50, &live.right, error) ||
        !cli_option_integer(cli, "tilt", -50, 50, &live.down, error) ||
        !camera_options_apply(cli, NULL, error) || !tv_option_apply(cli, error) ||
        !scanrig_live(cli->rig, &live, error) || !scanrig_signal(cli->rig, &signal, error))
        return false;
    if (!signal.locked && !live.freeze)
        fputs("scanrig: no video signal yet. The picture will appear when there is one.\n", stderr);
    else if (live.colour)
        signal_warn_if_grey(&signal);
    cli_report_json(cli, describe_live(&live, &signal));
    return true;
}

static const struct cli_option options[] = {
    {"colour", NULL, "in colour, if the profile decodes it", 0},
    {"freeze", NULL, "hold the picture; 'scanrig live' lets it go again", 0},
    {"zoom", "N", "enlarge N times, up to 8", 0},
    {"pan", "PERCENT", "zoom in this far right of the middle, from -50 to 50", 0},
    {"tilt", "PERCENT", "zoom in this far below the middle, from -50 to 50", 0},
    TV_OPTION,
    CAMERA_OPTIONS,
    {0},
};

const struct cli_command live_command = {
    .name = "live",
    .operands = "",
    .summary = "Put the camera on the monitor",
    .details = "The rig goes on by itself after the command has ended.",
    .options = options,
    .examples = "scanrig live\n"
                "scanrig live --freeze --zoom 4 --pan -25\n",
    .run = run,
};
