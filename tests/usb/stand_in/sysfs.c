/* scanrig finds a channel's tty by a pattern under /sys. This stands before the C library's glob(),
 * so that the pattern is looked for under $USB_STAND_IN, and never among the machine's own ttys. */
#include <dlfcn.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int glob(const char *pattern, int flags, int (*on_error)(const char *, int), glob_t *found)
{
    __typeof__(&glob) real = dlsym(RTLD_NEXT, "glob64");
    const char *root = getenv("USB_STAND_IN");
    char moved[4096];
    snprintf(moved, sizeof moved, "%s%s", root && strncmp(pattern, "/sys/", 5) == 0 ? root : "",
             pattern);
    return real(moved, flags, on_error, found);
}
