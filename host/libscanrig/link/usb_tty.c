/* Whether a board's tty is locked. It is never opened: that would take a permission that the USB
 * device does not need, and would move its DTR and RTS. */
#include "host/libscanrig/link/usb_tty.h"

#include <glob.h>
#include <libusb.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "host/libscanrig/link/transport.h"

enum { MOST_HUBS = 7, LONGEST_LINE = 256 };

/* sysfs calls an interface BUS-PORT.PORT...:CONFIGURATION.NUMBER. Null if it has no tty. */
static FILE *open_description(const struct usb_choice *board)
{
    uint8_t ports[MOST_HUBS];
    char route[4 * MOST_HUBS + 1] = "", pattern[LONGEST_LINE];
    int count = libusb_get_port_numbers(board->device, ports, MOST_HUBS);
    for (int i = 0, used = 0; i < count; i++)
        used += snprintf(route + used, sizeof route - used, "%c%d", i ? '.' : '-', ports[i]);
    snprintf(pattern, sizeof pattern, "/sys/bus/usb/devices/%d%s:1.%d/ttyUSB*/tty/*/uevent",
             libusb_get_bus_number(board->device), route, board->chip->channel - INTERFACE_A);
    glob_t found = {0};
    FILE *file = glob(pattern, 0, NULL, &found) == 0 ? fopen(found.gl_pathv[0], "re") : NULL;
    globfree(&found);
    return file;
}

/* Leaves the first line that has these words in `line`, and closes the file, which may be null. */
static bool find_line(FILE *file, const char *words, char line[LONGEST_LINE])
{
    bool found = false;
    while (file && !found && fgets(line, LONGEST_LINE, file))
        found = strstr(line, words);
    if (file)
        fclose(file);
    return found;
}

/* The kernel lists each lock by its file system and inode. */
static bool is_locked(const char *path)
{
    struct stat node;
    char place[64], line[LONGEST_LINE];
    if (stat(path, &node) != 0)
        return false;
    snprintf(place, sizeof place, " %02x:%02x:%ju ", major(node.st_dev), minor(node.st_dev),
             (uintmax_t)node.st_ino);
    return find_line(fopen("/proc/locks", "re"), place, line);
}

bool usb_tty_check_free(const struct usb_choice *board, struct scanrig_error *error)
{
    char line[LONGEST_LINE], path[LONGEST_LINE + sizeof "/dev/"];
    if (!find_line(open_description(board), "DEVNAME=", line))
        return true;
    line[strcspn(line, "\n")] = '\0';
    snprintf(path, sizeof path, "/dev/%s", line + strlen("DEVNAME="));
    if (!is_locked(path))
        return true;
    error_set_cause(error, SCANRIG_BUSY, "%s is busy: another program is using it as %s",
                    board->name, path);
    return error_hint(error, TRANSPORT_BUSY_HINT);
}
