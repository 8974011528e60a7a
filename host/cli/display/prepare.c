/* scanrig prepare */
#include <string.h>

#include "host/base/profiles.h"
#include "host/cli/card/card_open.h"
#include "host/cli/display/picture_options.h"
#include "host/cli/display/slide_report.h"
#include "host/standalone/reel.h"

/* Without a rig, the pictures are made for the board that is named. */
static bool choose_viewer(struct cli *cli, bool in_rig, const struct viewer_wishes *wishes,
                          struct viewer *viewer, struct scanrig_error *error)
{
    const char *board = cli_option(cli, "board");
    struct profile profile;
    if (in_rig && board)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "--board is for a card that is not in the rig");
    if (in_rig)
        return tv_option_apply(cli, error) && viewer_init(viewer, cli->rig, wishes, error);
    if (wishes->for_tv)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "--tv needs the card to be in the rig");
    if (!profile_find(board ? board : "icebreaker", "video", &profile, error))
        return false;
    viewer_init_alone(viewer, strcmp(profile.board, "ulx3s") == 0, wishes);
    return true;
}

static bool prepare(struct cli *cli, const char *folder, struct shelf *shelf,
                    struct scanrig_error *error)
{
    struct viewer_wishes wishes;
    struct viewer viewer = {0};
    if (!cli_viewer_options(cli, &wishes, error) ||
        !choose_viewer(cli, !shelf->device && fat_slot_is_named(folder), &wishes, &viewer, error))
        return false;
    struct slide_report report = slide_report_start(cli);
    struct slides slides = {&viewer,
                            shelf,
                            {folder, .load = viewer_load_options(&wishes),
                             .report = slide_report_event, .context = &report},
                            &cli_interrupted};
    struct reel reel;
    shelf->rig = cli->rig;
    bool made = reel_make(&slides, &reel, error);
    if (made)
        cli_report_json(cli, json_pack("{si sI sO}", "pictures", reel.count, "bytes",
                                       (json_int_t)reel_offset(&reel, reel.count), "skipped",
                                       report.skipped));
    slide_report_destroy(&report);
    viewer_destroy(&viewer);
    return made;
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    struct shelf shelf = {.progress = card_progress};
    struct card card = {0};
    char *in_image = NULL;
    bool made = true;
    if (cli_option(cli, "image")) {
        if (asprintf(&in_image, "card:%s", fat_slot_path(cli->operands[0])) < 0)
            return error_no_memory(error);
        made = card_open_device(&card, cli, CARD_WRITE, error);
        shelf.device = made ? card.device : NULL;
    }
    made = made && prepare(cli, in_image ? in_image : cli->operands[0], &shelf, error);
    shelf_destroy(&shelf);
    if (shelf.device)
        card_close(&card);
    free(in_image);
    return made;
}

static const struct cli_option options[] = {
    {"image", "FILE", "DIR is in this card image, or on this card reader's device", 0},
    {"board", "BOARD", "with no rig: icebreaker (the default, which both can play) or ulx3s", 0},
    CLI_VIEWER_OPTIONS,
    {0},
};

const struct cli_command prepare_command = {
    .name = "prepare",
    .operands = "DIR",
    .summary = "Make a card's pictures ready for a slideshow with no PC",
    .details = "Adds one file, " REEL_NAME ", beside the pictures. DIR is a folder of a mounted\n"
               "card, or card:/DIR in the rig. With the card in the rig,\n"
               "'scanrig boot save slideshow card:/DIR' then tells the rig where that file is. It\n"
               "also makes the file if need be, but a card reader is many times faster.",
    .options = options,
    .examples = "scanrig prepare /media/SDCARD/photos --fit fill\n"
                "scanrig prepare --image sd.img /photos --board ulx3s\n",
    .run = run,
};
