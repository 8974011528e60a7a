/* scanrig show */
#include "host/cli/card/card_open.h"
#include "host/cli/commands.h"
#include "host/cli/display/picture_options.h"
#include "host/standalone/ring.h"

/* A local picture comes before the rig, which whatever feeds standard input may still be using. */
static bool load(struct cli *cli, const struct viewer_wishes *wishes, struct animation *animation,
                 struct scanrig_error *error)
{
    const char *name = cli->operands[0];
    if (fat_slot_is_named(name) && !cli_connect(cli, error))
        return false;
    struct picture_load_options options = viewer_load_options(wishes);
    struct shelf shelf = {.rig = cli->rig, .progress = card_progress};
    bool loaded = shelf_load(&shelf, name, &options, animation, error);
    shelf_destroy(&shelf);
    return loaded;
}

static bool play(struct cli *cli, struct viewer *viewer, struct animation *animation,
                 struct scanrig_error *error)
{
    if (cli->records)
        return ring_record_animation(viewer, animation, cli_option(cli, "loop"), error);
    do {
        if (!viewer_play(viewer, animation, &cli_interrupted, error))
            return false;
    } while (cli_option(cli, "loop") && animation->frame_count > 1);
    cli_report_json(cli, json_pack("{so si si si}", "picture", cli_json_text(cli->operands[0]),
                                   "width", viewer->width, "height", viewer->height, "frames",
                                   animation->frame_count));
    return true;
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    struct viewer_wishes wishes;
    struct animation animation;
    if (!cli_viewer_options(cli, &wishes, error) || !load(cli, &wishes, &animation, error))
        return false;
    bool shown = tv_option_apply(cli, error);
    if (shown) {
        struct viewer viewer;
        shown =
            viewer_init(&viewer, cli->rig, &wishes, error) && play(cli, &viewer, &animation, error);
        viewer_destroy(&viewer);
    }
    animation_destroy(&animation);
    return shown;
}

static const struct cli_option options[] = {
    CLI_VIEWER_OPTIONS,
    {"loop", NULL, "repeat an animation until Ctrl-C; otherwise it plays once", 0},
    {0},
};

const struct cli_command show_command = {
    .name = "show",
    .operands = "PICTURE",
    .summary = "Show a picture on the monitor, the TV or the sign",
    .details = "PICTURE is a BMP, PNG, JPEG, GIF, Netpbm or raw file. Give card:/PATH for one on\n"
               "the rig's card, or - for standard input.",
    .options = options,
    .examples = "scanrig show photo.bmp\n"
                "scanrig show card:/photos/cat.jpg --fit fill\n"
                "scanrig show scan.png --fit center --threshold 128\n",
    .run = run,
};
