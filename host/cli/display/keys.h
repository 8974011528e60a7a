/* Keys as they are pressed, if standard input is a terminal and this program is in the foreground.
 * The terminal gets its settings back on any signal that ends or stops the program. */
#ifndef HOST_CLI_DISPLAY_KEYS_H
#define HOST_CLI_DISPLAY_KEYS_H

#include <stdbool.h>

/* Other keys are their characters. */
enum { KEY_NONE = -1, KEY_ESCAPE = 27, KEY_BACK = 256, KEY_FORWARD };

/* Takes the terminal, and says whether there is one to take. */
bool keys_open(void);
void keys_close(void);

/* The next key, or KEY_NONE after `wait_ms`. With no terminal it only waits. */
int keys_wait(int wait_ms);

#endif
