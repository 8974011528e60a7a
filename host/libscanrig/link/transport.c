/* From a device's name to the transport that reaches it, and what transports have in common. */
#include "host/libscanrig/link/transport.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool transport_parse(const char *device, struct transport_name *name, struct scanrig_error *error)
{
    *name = (struct transport_name){0};
    if (!device)
        device = getenv("SCANRIG_DEVICE");
    if (!device || !*device || strcmp(device, "auto") == 0)
        return true;
    if (strncmp(device, "ftdi:", 5) == 0 && device[5])
        name->which = device + 5;
    else if (strchr(device, '/') && !strstr(device, "://"))
        name->path = device;
    return name->which || name->path ||
           error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                           "a device is auto, ftdi:SERIAL or a path such as /dev/ttyUSB1, not '%s'",
                           device);
}

struct transport *transport_open(const char *device, struct scanrig_error *error)
{
    struct transport_name name;
    if (!transport_parse(device, &name, error))
        return NULL;
    return name.path ? transport_open_serial(name.path, error)
                     : transport_open_usb(name.which, error);
}

/* A tty that has hung up reads as end of file. */
static long bytes_moved(ssize_t result)
{
    if (result < 0 && (errno == EAGAIN || errno == EINTR))
        return 0;
    return result > 0 ? result : -1;
}

long transport_write(int descriptor, const uint8_t *data, size_t size)
{
    return bytes_moved(write(descriptor, data, size));
}

long transport_read(int descriptor, uint8_t *data, size_t size, int wait_ms)
{
    poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, wait_ms);
    return bytes_moved(read(descriptor, data, size));
}
