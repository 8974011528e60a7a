/* scanrig flash */
#include <string.h>

#include "host/cli/commands.h"
#include "host/loader/loader.h"

static bool run(struct cli *cli, struct scanrig_error *error)
{
    const char *device = cli_option(cli, "device");
    if (!device)
        device = getenv("SCANRIG_DEVICE");
    if (device && strncmp(device, "ftdi:@", 6) == 0)
        return error_set_cause(
            error, SCANRIG_BAD_ARGUMENT,
            "flash can pick a board only by its serial number: unplug the others");
    struct loader_job job = {
        .board = cli->operands[0],
        .profile = cli->operands[1] ? cli->operands[1] : "video",
        .bitstream = cli_option(cli, "bitstream"),
        .serial = device && strncmp(device, "ftdi:", 5) == 0 ? device + 5 : NULL,
        .log = stderr,
        .interrupt = &cli_interrupted,
    };
    if (!loader_flash(&job, error))
        return false;
    cli_report_line(cli, "flashed %s", job.path);
    cli_report_json(cli, json_pack("{ss ss so}", "board", job.board, "profile", job.profile,
                                   "bitstream", cli_json_text(job.path)));
    return true;
}

static const struct cli_option options[] = {
    {"bitstream", "FILE", "write this file, not the one that 'make bitstream' built", 0},
    {0},
};

const struct cli_command flash_command = {
    .name = "flash",
    .operands = "BOARD [PROFILE]",
    .summary = "Write a bitstream to the board, with openFPGALoader",
    .details =
        "BOARD is icebreaker or ulx3s. The profiles are:\n"
        "  video        the default: camera, monitor and SD card. On the ULX3S also colour,\n"
        "               RGB input, DVI and TV output\n"
        "  colour       iCEBreaker: colour camera and monitor\n"
        "  tv           iCEBreaker: camera and TV output\n"
        "  sign         a HUB75 LED panel\n"
        "  sign-column  the 195x32 red and green LED board",
    .options = options,
    .examples = "scanrig flash icebreaker\n"
                "scanrig --device ftdi:K00123 flash ulx3s video\n",
    .run = run,
};
