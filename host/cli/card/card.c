/* scanrig card mkdir and rm, and what all card commands share. */
#include "host/cli/card/card.h"

const struct cli_option card_options[] = {CARD_IMAGE_OPTION, {0}};

bool card_run(struct cli *cli, enum card_access access, card_action *act,
              struct scanrig_error *error)
{
    struct card card;
    if (!card_open(&card, cli, access, error))
        return false;
    bool done = act(cli, &card, error);
    card_close(&card);
    return done;
}

static bool make_folder(struct cli *cli, struct card *card, struct scanrig_error *error)
{
    const char *path = fat_slot_path(cli->operands[0]);
    if (!fat_make_folder(card->volume, path, error))
        return false;
    cli_report_json(cli, json_pack("{so}", "made", cli_json_text(path)));
    return true;
}

static bool run_mkdir(struct cli *cli, struct scanrig_error *error)
{
    return card_run(cli, CARD_WRITE, make_folder, error);
}

const struct cli_command card_mkdir_command = {
    .name = "card mkdir",
    .operands = "PATH",
    .summary = "Make a folder on the card",
    .options = card_options,
    .examples = "scanrig card mkdir /photos\n",
    .run = run_mkdir,
};

static bool remove_entry(struct cli *cli, struct card *card, struct scanrig_error *error)
{
    const char *path = fat_slot_path(cli->operands[0]);
    if (!fat_remove(card->volume, path, error))
        return false;
    cli_report_json(cli, json_pack("{so}", "removed", cli_json_text(path)));
    return true;
}

static bool run_rm(struct cli *cli, struct scanrig_error *error)
{
    return card_run(cli, CARD_WRITE, remove_entry, error);
}

const struct cli_command card_rm_command = {
    .name = "card rm",
    .operands = "PATH",
    .summary = "Remove a file or an empty folder from the card",
    .options = card_options,
    .examples = "scanrig card rm /photos/cat.jpg\n",
    .run = run_rm,
};
