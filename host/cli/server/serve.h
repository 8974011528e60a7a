/* The options that serve, user and dial share. */
#ifndef HOST_CLI_SERVER_SERVE_H
#define HOST_CLI_SERVER_SERVE_H

#include "host/cli/cli.h"

// clang-format off
#define STATE_OPTION \
    {"state", "DIR", "the server's folder (default: $SCANRIG_STATE, or ~/.local/state/scanrig)", 0}
#define MODEM_SETUP_OPTION {"modem-setup", "AT...", "a command of your own for the modem", 0}
// clang-format on

#endif
