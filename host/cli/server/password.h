/* Reading a password. */
#ifndef HOST_CLI_SERVER_PASSWORD_H
#define HOST_CLI_SERVER_PASSWORD_H

#include "host/state/accounts.h"

enum { PASSWORD_ROOM = PASSWORD_MOST_BYTES + 8 };

/* One line of standard input. A terminal gets the prompt, and does not echo. */
bool password_read(const char *prompt, char password[PASSWORD_ROOM], struct scanrig_error *error);

#endif
