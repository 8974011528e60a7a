/* The command line of scanrig-sim. Each part looks up its own options by name. */
#ifndef SIM_OPTIONS_H
#define SIM_OPTIONS_H

#include "host/base/error.h"

struct options_entry {
    const char *name;
    const char *value_name; /* null for a switch; has "OUT" in it if it names a file to write */
    const char *help;
    const char *text; /* starts as the default */
};

/* Makes options known. The list ends with a null name. */
void options_add(struct options_entry *entries);

/* Sets `*command` to what follows the options, or to null. */
bool options_parse(int argc, char **argv, char ***command, struct scanrig_error *error);
void options_print_help(void);

/* Null if the option was not given and has no default; "" for a switch. */
const char *options_text(const char *name);
/* Leaves `*value` as it is if there is no text. */
bool options_number(const char *name, double low, double high, double *value,
                    struct scanrig_error *error);

/* Whether any option names a file to be written. */
bool options_want_output(void);

#endif
