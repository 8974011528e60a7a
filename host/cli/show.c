/* scanrig show */
#include "host/cli/commands.h"
#include "host/viewer/viewer.h"

static bool parse(const struct cli *cli, int *mode, struct screen_options *wishes,
                  struct scanrig_error *error)
{
    int fit = SCREEN_FIT;
    *wishes = (struct screen_options){.no_dither = cli_option(cli, "no-dither") != NULL,
                                      .use_threshold = cli_option(cli, "threshold") != NULL};
    *mode = wishes->use_threshold ? VIEWER_MONO : VIEWER_COLOUR;
    if (!cli_option_choice(cli, "fit", screen_fit_names, &fit, error) ||
        !cli_option_choice(cli, "mode", viewer_mode_names, mode, error) ||
        !cli_option_integer(cli, "threshold", 0, 255, &wishes->threshold, error))
        return false;
    wishes->fit = fit;
    return true;
}

static bool play(struct cli *cli, struct viewer *viewer, struct animation *animation,
                 struct scanrig_error *error)
{
    do {
        if (!viewer_play(viewer, animation, &cli_interrupted, error))
            return false;
    } while (cli_option(cli, "loop") && animation->frame_count > 1);
    cli_report_json(cli, json_pack("{so si si si}", "picture", cli_json_text(cli->operands[0]),
                                   "width", viewer->shown.width, "height", viewer->shown.height,
                                   "frames", animation->frame_count));
    return true;
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    int mode;
    struct screen_options wishes;
    if (!parse(cli, &mode, &wishes, error))
        return false;
    struct picture_load_options load = screen_load_options(&wishes);
    struct animation animation;
    if (!animation_load(cli->operands[0], &load, &animation, error))
        return false;
    bool shown = cli_connect(cli, error);
    if (shown) {
        struct viewer viewer;
        viewer_init(&viewer, cli->rig, mode, &wishes);
        shown = play(cli, &viewer, &animation, error);
        viewer_destroy(&viewer);
    }
    animation_destroy(&animation);
    return shown;
}

static const struct cli_option options[] = {
    {"fit", "HOW", "fit (all of it, the default), fill (crop) or center (do not scale)", 0},
    {"no-dither", NULL, "use the nearest colour for each pixel", 0},
    {"threshold", "N", "black and white: white where the brightness is N (0-255) or more", 0},
    {"mode", "MODE", "colour (64, the default), palette (256, best on DVI) or mono", 0},
    {"loop", NULL, "repeat an animation until Ctrl-C; otherwise it plays once", 0},
    {0},
};

const struct cli_command show_command = {
    .name = "show",
    .operands = "PICTURE",
    .summary = "Show a picture on the monitor",
    .details = "PICTURE is a BMP, PNG, JPEG, GIF or Netpbm file, or - for standard input.",
    .options = options,
    .examples = "scanrig show photo.bmp\n"
                "scanrig show scan.png --fit center --threshold 128\n",
    .run = run,
};
