/* The card that a command works on, and the paths that name files on it. */
#include "host/cli/card_open.h"

#include <string.h>

static const char prefix[] = "card:";

bool card_is_named(const char *operand)
{
    return strncmp(operand, prefix, strlen(prefix)) == 0;
}

const char *card_path(const char *operand)
{
    return card_is_named(operand) ? operand + strlen(prefix) : operand;
}

static bool show_progress(void *context, uint64_t done, uint64_t total)
{
    (void)context;
    cli_progress("card", done, total);
    return !cli_interrupted;
}

static bool open_device(struct card *card, struct cli *cli, enum card_access access,
                        struct scanrig_error *error)
{
    const char *image = cli_option(cli, "image");
    if (!image) {
        error_set(error, "the card in the rig cannot be reached yet");
        return error_hint(error, "Give an image file or a card reader with --image.");
    }
    card->device = &card->image.device;
    return fat_image_open(&card->image, image, access == CARD_WRITE, error);
}

bool card_open(struct card *card, struct cli *cli, enum card_access access,
               struct scanrig_error *error)
{
    *card = (struct card){0};
    if (!open_device(card, cli, access, error))
        return false;
    card->volume = fat_open(card->device, error);
    if (!card->volume) {
        card_close(card);
        return false;
    }
    fat_watch(card->volume, (struct fat_progress){show_progress, NULL});
    return true;
}

void card_close(struct card *card)
{
    fat_close(card->volume);
    fat_image_close(&card->image);
}
