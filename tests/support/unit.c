/* Checks on a scanrig_error. */
#include "tests/support/unit.h"

#include <string.h>

void unit_check_success(bool succeeded, const struct scanrig_error *error, const char *file,
                        int line)
{
    if (succeeded)
        return;
    print_error("failed: %s\n", error->message);
    _fail(file, line);
}

void unit_check_failure(bool succeeded, const struct scanrig_error *error, const char *words,
                        const char *file, int line)
{
    if (!succeeded && strstr(error->message, words))
        return;
    print_error("expected a failure with '%s', got: %s\n", words,
                succeeded ? "success" : error->message);
    _fail(file, line);
}
