/* What the card commands share. */
#ifndef HOST_CLI_CARD_CARD_H
#define HOST_CLI_CARD_CARD_H

#include "host/cli/card/card_open.h"
#include "host/cli/commands.h"

extern const struct cli_option card_options[];

typedef bool card_action(struct cli *cli, struct card *card, struct scanrig_error *error);

/* Opens the card, acts on it, and closes it. */
bool card_run(struct cli *cli, enum card_access access, card_action *act,
              struct scanrig_error *error);

#endif
