/* A rig behind a serial device: the kernel's FTDI driver, or the virtual rig's pty. */
#include <asm/termbits.h> /* termios2, which takes any baud rate; <termios.h> stops at 4 M */
#include <errno.h>
#include <fcntl.h>
#include <linux/serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "host/libscanrig/link/transport.h"

struct serial {
    struct transport transport;
    int descriptor;
};

static int descriptor_of(struct transport *transport)
{
    return ((struct serial *)transport)->descriptor;
}

/* The kernel's FTDI driver takes a rate that the chip does not have, and runs at 9600. */
static bool serial_set_baud(struct transport *transport, int baud)
{
    struct termios2 raw = {
        .c_cflag = BOTHER | CS8 | CREAD | CLOCAL,
        .c_ispeed = baud,
        .c_ospeed = baud,
        .c_cc[VMIN] = 1,
    };
    return ioctl(descriptor_of(transport), TCSETS2, &raw) == 0 &&
           ioctl(descriptor_of(transport), TCGETS2, &raw) == 0 &&
           abs((int)raw.c_ospeed - baud) <= baud / 50;
}

static long serial_send(struct transport *transport, const uint8_t *data, size_t size)
{
    return transport_write(descriptor_of(transport), data, size);
}

static long serial_receive(struct transport *transport, uint8_t *data, size_t size, int wait_ms)
{
    return transport_read(descriptor_of(transport), data, size, wait_ms);
}

static void serial_close(struct transport *transport)
{
    ioctl(descriptor_of(transport), TCFLSH, TCOFLUSH); /* or close() waits for a dead device */
    close(descriptor_of(transport));
    free(transport);
}

static bool explain_open_failure(const char *path, struct scanrig_error *error)
{
    switch (errno) {
    case ENOENT:
    case ENXIO:
    case ENODEV:
        error_set_cause(error, SCANRIG_NOT_FOUND, "no rig at %s: there is no such device", path);
        return error_hint(error, "Plug the board in, or try --device auto.");
    case EACCES:
    case EPERM:
        error_set_cause(error, SCANRIG_NO_PERMISSION, "no permission to open %s", path);
        return error_hint(error, "Join its group (sudo adduser $USER dialout), and log in again.");
    case EBUSY:
    case EWOULDBLOCK:
        error_set_cause(error, SCANRIG_BUSY, "%s is busy: another program is using it", path);
        return error_hint(error, TRANSPORT_BUSY_HINT);
    case ENOTTY:
    case EISDIR:
        error_set(error, "%s is not a serial device", path);
        return error_hint(error, "Name one such as /dev/ttyUSB1, or try --device auto.");
    default:
        return error_from_errno(error, path);
    }
}

/* Lowers the FTDI latency timer from 16 ms to 1. Other devices refuse, which does no harm. */
static void ask_for_low_latency(int descriptor)
{
    struct serial_struct settings;
    if (ioctl(descriptor, TIOCGSERIAL, &settings) == 0) {
        settings.flags |= ASYNC_LOW_LATENCY;
        ioctl(descriptor, TIOCSSERIAL, &settings);
    }
}

struct transport *transport_open_serial(const char *path, struct scanrig_error *error)
{
    static const int bauds[] = {TRANSPORT_ICEBREAKER_BAUD, TRANSPORT_ULX3S_BAUD, 0};
    struct serial *serial = malloc(sizeof *serial);
    int descriptor = serial ? open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC) : -1;
    if (descriptor < 0 || !isatty(descriptor) || flock(descriptor, LOCK_EX | LOCK_NB) != 0) {
        explain_open_failure(path, error);
        if (descriptor >= 0)
            close(descriptor);
        free(serial);
        return NULL;
    }
    ask_for_low_latency(descriptor);
    *serial = (struct serial){
        {"", bauds, serial_set_baud, serial_send, serial_receive, serial_close}, descriptor};
    snprintf(serial->transport.name, sizeof serial->transport.name, "%s", path);
    return &serial->transport;
}
