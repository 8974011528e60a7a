/* The card that a command works on, and the paths that name files on it. */
#ifndef HOST_CLI_CARD_OPEN_H
#define HOST_CLI_CARD_OPEN_H

#include "host/cli/cli.h"
#include "host/fat/fat.h"
#include "host/fat/image.h"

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
};

/* The volume draws a progress bar and stops at Ctrl-C. Close the card only if this succeeds. */
bool card_open(struct card *card, struct cli *cli, enum card_access access,
               struct scanrig_error *error);
void card_close(struct card *card);

/* Whether an operand starts with "card:", and the operand without that. */
bool card_is_named(const char *operand);
const char *card_path(const char *operand);

#endif
