/* A pipe of bytes to a rig. It may lose, change and repeat them; channel.c copes with that. */
#ifndef HOST_LIBSCANRIG_LINK_TRANSPORT_H
#define HOST_LIBSCANRIG_LINK_TRANSPORT_H

#include "host/base/error.h"

struct transport {
    char name[256];
    const int *bauds; /* at which a rig here may talk; ends with 0 */

    bool (*set_baud)(struct transport *transport, int baud);
    /* Both return the bytes moved, which may be none, or -1 if the device has gone. Sending
     * never waits. */
    long (*send)(struct transport *transport, const uint8_t *data, size_t size);
    long (*receive)(struct transport *transport, uint8_t *data, size_t size, int wait_ms);
    void (*close)(struct transport *transport);
};

enum { TRANSPORT_ICEBREAKER_BAUD = 12000000, TRANSPORT_ULX3S_BAUD = 3000000 };

#define TRANSPORT_BUSY_HINT "Close that program: another scanrig, a terminal or openFPGALoader."

/* With neither, it is the only board on USB. */
struct transport_name {
    const char *path;  /* of a serial device */
    const char *which; /* board on USB: a serial number, or "@N" for the Nth */
};

/* For these two, `device` is as in struct scanrig_options. */
bool transport_parse(const char *device, struct transport_name *name, struct scanrig_error *error);
struct transport *transport_open(const char *device, struct scanrig_error *error);

struct transport *transport_open_serial(const char *path, struct scanrig_error *error);
struct transport *transport_open_usb(const char *which, struct scanrig_error *error);
/* Chooses likewise among the chips that this kind of board has, and claims nothing. */
bool transport_locate_usb(const char *which, const char *board, int *bus, int *address,
                          struct scanrig_error *error);

/* `send` and `receive`, for a transport that is a non-blocking descriptor. */
long transport_write(int descriptor, const uint8_t *data, size_t size);
long transport_read(int descriptor, uint8_t *data, size_t size, int wait_ms);

#endif
