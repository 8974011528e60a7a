/* scanrig flash */
#include "host/cli/remote/remote.h"
#include "host/loader/loader.h"

static bool run(struct cli *cli, struct scanrig_error *error)
{
    if (cli_remote_url(cli)) {
        error_set_cause(error, SCANRIG_UNSUPPORTED, "flash does not work with a remote rig");
        return error_hint(error, "Run it on the rig's own computer, or give --device auto.");
    }
    struct loader_job job = {
        .board = cli->operands[0],
        .profile = cli->operands[1] ? cli->operands[1] : "video",
        .bitstream = cli_option(cli, "bitstream"),
        .revision = cli_option(cli, "revision"),
        .device = cli_option(cli, "device"),
        .unprotect = cli_option(cli, "unprotect") != NULL,
        .log = stderr,
        .interrupt = &cli_interrupted,
    };
    if (!loader_flash(&job, error))
        return false;
    cli_report_line(cli, "flashed %s%s%s", job.path, job.suited ? ", which is for boards " : "",
                    job.suited ? job.suited : "");
    cli_report_json(cli, json_pack("{ss ss so ss?}", "board", job.board, "profile", job.profile,
                                   "bitstream", cli_json_text(job.path), "revisions", job.suited));
    return true;
}

static const struct cli_option options[] = {
    {"bitstream", "FILE", "write this file, not the one built or installed with scanrig", 0},
    {"revision", "V", "as printed on a ULX3S: 2.0 to 3.1.4, 3.1.6, or 3.1.7 (the default)", 0},
    {"unprotect", NULL, "write even a protected flash, over any bootloader", 0},
    {0},
};

const struct cli_command flash_command = {
    .name = "flash",
    .operands = "BOARD [PROFILE]",
    .summary = "Write a bitstream to the board, with openFPGALoader",
    .details =
        "What 'boot save' has stored is kept. BOARD is icebreaker or ulx3s. The profiles are:\n"
        "  video        the default: camera, monitor and SD card. On the ULX3S also colour,\n"
        "               RGB input, DVI and TV output\n"
        "  colour       iCEBreaker: colour camera and monitor\n"
        "  tv           iCEBreaker: camera and TV output\n"
        "  usb-fifo     ULX3S: colour camera, with every field sent through an FT232H\n"
        "  sign         a HUB75 LED panel\n"
        "  sign-column  the 195x32 red and green LED board",
    .options = options,
    .examples = "scanrig flash icebreaker\n"
                "scanrig --device ftdi:K00123 flash ulx3s video --revision 3.0.8\n",
    .run = run,
};
