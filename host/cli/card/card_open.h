/* The card that a command works on. */
#ifndef HOST_CLI_CARD_CARD_OPEN_H
#define HOST_CLI_CARD_CARD_OPEN_H

#include "host/cli/cli.h"
#include "host/fat/fat.h"
#include "host/fat/image.h"
#include "host/fat/slot.h"

/* The row for a command's table of options. */
#define CARD_IMAGE_OPTION                                                                          \
    {                                                                                              \
        "image", "FILE", "use this image file or /dev/sdX, not the card in the rig", 0             \
    }

enum card_access { CARD_READ, CARD_WRITE };

/* An open card must not be moved. */
struct card {
    struct fat_volume *volume;
    const struct block_device *device;
    struct fat_image image;
    struct fat_slot slot;
};

/* Draws a progress bar, and stops at Ctrl-C. */
extern const struct fat_progress card_progress;

/* The card in the rig, or else --image. Close the card only if this succeeds. */
bool card_open(struct card *card, struct cli *cli, enum card_access access,
               struct scanrig_error *error);
void card_close(struct card *card);

/* The two halves of card_open(). Close the card if the first succeeds. */
bool card_open_device(struct card *card, struct cli *cli, enum card_access access,
                      struct scanrig_error *error);
bool card_open_volume(struct card *card, struct scanrig_error *error);

#endif
