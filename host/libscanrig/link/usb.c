/* A rig behind its board's FTDI chip, through libftdi1. */
#include <libusb.h>
#include <stdio.h>
#include <stdlib.h>

#include "host/libscanrig/link/transport.h"
#include "host/libscanrig/link/usb_queue.h"
#include "host/libscanrig/link/usb_survey.h"
#include "host/libscanrig/link/usb_tty.h"

enum { CANNOT_CLAIM = -5 }; /* a result of libftdi1's */
/* Enough for all the replies that can be under way, so a host may pause and lose none of them. */
enum { READS = 64, READ_BYTES = 512 };

struct usb {
    struct transport transport;
    struct ftdi_context *ftdi;
    struct usb_queue *queue;
};

static struct usb *usb_of(struct transport *transport)
{
    return (struct usb *)transport;
}

static bool usb_set_baud(struct transport *transport, int baud)
{
    return ftdi_set_baudrate(usb_of(transport)->ftdi, baud) == 0;
}

static long usb_send(struct transport *transport, const uint8_t *data, size_t size)
{
    return usb_queue_send(usb_of(transport)->queue, data, size);
}

static long usb_receive(struct transport *transport, uint8_t *data, size_t size, int wait_ms)
{
    return usb_queue_receive(usb_of(transport)->queue, data, size, wait_ms);
}

static void usb_close(struct transport *transport)
{
    struct usb *usb = usb_of(transport);
    usb_queue_destroy(usb->queue);
    if (usb->ftdi) { /* libftdi1 prints a complaint at a null one */
        ftdi_usb_close(usb->ftdi);
        ftdi_free(usb->ftdi);
    }
    free(usb);
}

static bool connect_board(struct usb *usb, const struct usb_choice *board,
                          struct scanrig_error *error)
{
    struct ftdi_context *ftdi = usb->ftdi;
    const char *name = board->name;
    snprintf(usb->transport.name, sizeof usb->transport.name, "%s", name);
    usb->transport.bauds = board->chip->bauds;
    ftdi->module_detach_mode = AUTO_DETACH_REATACH_SIO_MODULE;
    ftdi_set_interface(ftdi, board->chip->channel);
    int result = ftdi_usb_open_dev(ftdi, board->device);
    if (result == CANNOT_CLAIM) {
        error_set_cause(error, SCANRIG_BUSY, "%s is busy: another program is using it", name);
        return error_hint(error, TRANSPORT_BUSY_HINT);
    }
    /* A loader may have left the chip in a bit-bang mode, and the ULX3S's CTS is a JTAG pin. */
    if (result == 0 && ftdi_set_bitmode(ftdi, 0, BITMODE_RESET) == 0 &&
        ftdi_set_line_property(ftdi, BITS_8, STOP_BIT_1, NONE) == 0 &&
        ftdi_setflowctrl(ftdi, SIO_DISABLE_FLOW_CTRL) == 0 &&
        ftdi_set_latency_timer(ftdi, 1) == 0 && ftdi_tcioflush(ftdi) == 0)
        return (usb->queue = usb_queue_create(ftdi, READS, READ_BYTES)) || error_no_memory(error);
    error_set(error, "cannot set up %s: %s", name, ftdi_get_error_string(ftdi));
    return error_hint(error, "Unplug the board and plug it in again.");
}

struct transport *transport_open_usb(const char *which, struct scanrig_error *error)
{
    struct usb *usb = malloc(sizeof *usb);
    if (!usb) {
        error_no_memory(error);
        return NULL;
    }
    *usb = (struct usb){{"", NULL, usb_set_baud, usb_send, usb_receive, usb_close},
                        .ftdi = ftdi_new()};
    struct usb_choice board = {0};
    bool opened = usb_survey_choose(usb->ftdi, which, NULL, &board, error) &&
                  usb_tty_check_free(&board, error) && connect_board(usb, &board, error);
    if (board.device)
        libusb_unref_device(board.device);
    if (opened)
        return &usb->transport;
    usb_close(&usb->transport);
    return NULL;
}

bool transport_locate_usb(const char *which, const char *board, int *bus, int *address,
                          struct scanrig_error *error)
{
    struct ftdi_context *ftdi = ftdi_new();
    struct usb_choice choice;
    bool found = usb_survey_choose(ftdi, which, board, &choice, error);
    if (found) {
        *bus = libusb_get_bus_number(choice.device);
        *address = libusb_get_device_address(choice.device);
        libusb_unref_device(choice.device);
    }
    ftdi_free(ftdi);
    return found;
}
