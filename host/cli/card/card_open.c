/* The card that a command works on. */
#include "host/cli/card/card_open.h"

static bool show_progress(void *context, uint64_t done, uint64_t total)
{
    (void)context;
    cli_progress("card", done, total);
    return !cli_interrupted;
}

const struct fat_progress card_progress = {show_progress, NULL};

bool card_open_device(struct card *card, struct cli *cli, enum card_access access,
                      struct scanrig_error *error)
{
    const char *image = cli_option(cli, "image");
    *card = (struct card){.device = image ? &card->image.device : &card->slot.device};
    if (image)
        return fat_image_open(&card->image, image, access == CARD_WRITE, error);
    return cli_connect(cli, error) && fat_slot_open(&card->slot, cli->rig, error);
}

bool card_open_volume(struct card *card, struct scanrig_error *error)
{
    card->volume = fat_open(card->device, error);
    if (card->volume)
        fat_watch(card->volume, card_progress);
    return card->volume;
}

bool card_open(struct card *card, struct cli *cli, enum card_access access,
               struct scanrig_error *error)
{
    if (!card_open_device(card, cli, access, error))
        return false;
    if (card_open_volume(card, error))
        return true;
    card_close(card);
    return false;
}

void card_close(struct card *card)
{
    fat_close(card->volume);
    if (card->device == &card->image.device)
        fat_image_close(&card->image);
}
