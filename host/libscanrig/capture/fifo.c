/* Choosing the FIFO module, and reaching the virtual rig's, which is a local socket. */
#include "host/libscanrig/capture/fifo.h"

#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

struct virtual_module {
    struct transport transport;
    int socket;
};

static long receive(struct transport *transport, uint8_t *data, size_t size, int wait_ms)
{
    return transport_read(((struct virtual_module *)transport)->socket, data, size, wait_ms);
}

static void close_virtual(struct transport *transport)
{
    close(((struct virtual_module *)transport)->socket);
    free(transport);
}

/* The socket's name is in Linux's abstract space, so it starts with a zero. */
static struct transport *open_virtual(const char *name, struct scanrig_error *error)
{
    struct virtual_module *module = malloc(sizeof *module);
    if (!module) {
        error_no_memory(error);
        return NULL;
    }
    *module = (struct virtual_module){
        {.receive = receive, .close = close_virtual},
        socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0),
    };
    snprintf(module->transport.name, sizeof module->transport.name, "at sim:%s", name);
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path + 1, sizeof address.sun_path - 1, "scanrig-fifo-%s", name);
    socklen_t size = offsetof(struct sockaddr_un, sun_path) + 1 + strlen(address.sun_path + 1);
    if (connect(module->socket, (struct sockaddr *)&address, size) == 0)
        return &module->transport;
    error_record(error, SCANRIG_NOT_FOUND, "no virtual rig has the FIFO module sim:%s", name);
    error_record_hint(error, "Start scanrig-sim again, or unset SCANRIG_FIFO.");
    close_virtual(&module->transport);
    return NULL;
}

struct transport *fifo_open(const char *name, struct scanrig_error *error)
{
    if (!name)
        name = getenv("SCANRIG_FIFO");
    if (!name || !*name || strcmp(name, "auto") == 0)
        return fifo_open_usb(NULL, error);
    if (strncmp(name, "ftdi:", 5) == 0 && name[5])
        return fifo_open_usb(name + 5, error);
    if (strncmp(name, "sim:", 4) == 0)
        return open_virtual(name + 4, error);
    error_record(error, SCANRIG_BAD_ARGUMENT, "a FIFO module is auto or ftdi:SERIAL, not '%s'",
                 name);
    return NULL;
}
