/* A rig behind its board's FTDI chip, through libftdi1. */
#include <ftdi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/base/clock.h"
#include "host/libscanrig/transport.h"

enum { FTDI_VENDOR = 0x0403, MOST_BOARDS = 32 };
enum { CANNOT_OPEN = -4, CANNOT_CLAIM = -5, CANNOT_DETACH = -8 }; /* libftdi1's results */

static const struct chip {
    int product_id;
    const char *board; /* as it appears in the USB product string */
    enum ftdi_interface channel;
    int bauds[2];
} chips[] = {
    {0x6010, "iCEBreaker", INTERFACE_B, {TRANSPORT_ICEBREAKER_BAUD}}, /* A is wired to the flash */
    {0x6015, "ULX3S", INTERFACE_A, {TRANSPORT_ULX3S_BAUD}},
};

struct board {
    struct libusb_device *device;
    const struct chip *chip;
    char serial[64];
    bool named;     /* its product string says that it is such a board */
    bool forbidden; /* its strings cannot be read */
};

struct survey {
    struct ftdi_device_list *lists[COUNT_OF(chips)];
    struct board boards[MOST_BOARDS];
    int count;
};

struct usb {
    struct transport transport;
    struct ftdi_context *ftdi;
};

static struct ftdi_context *ftdi_of(struct transport *transport)
{
    return ((struct usb *)transport)->ftdi;
}

static bool usb_set_baud(struct transport *transport, int baud)
{
    return ftdi_set_baudrate(ftdi_of(transport), baud) == 0;
}

/* With no flow control the chip always drains, so a write that times out is a lost device. */
static long usb_send(struct transport *transport, const uint8_t *data, size_t size, int wait_ms)
{
    (void)wait_ms;
    int sent = ftdi_write_data(ftdi_of(transport), data, (int)size);
    return sent < 0 ? -1 : sent;
}

/* libftdi1 returns 0 after one latency period with nothing, so the deadline is ours to keep. */
static long usb_receive(struct transport *transport, uint8_t *data, size_t size, int wait_ms)
{
    int64_t deadline = clock_now_ms() + wait_ms;
    int received;
    do
        received = ftdi_read_data(ftdi_of(transport), data, (int)size);
    while (received == 0 && clock_now_ms() < deadline);
    return received < 0 ? -1 : received;
}

static void usb_close(struct transport *transport)
{
    ftdi_usb_close(ftdi_of(transport));
    ftdi_free(ftdi_of(transport));
    free(transport);
}

/* Each string is asked for alone, since a board with no serial number fails that request. */
static struct board describe(struct ftdi_context *ftdi, struct libusb_device *device,
                             const struct chip *chip)
{
    struct board board = {.device = device, .chip = chip};
    char product[128] = "";
    int result = ftdi_usb_get_strings(ftdi, device, NULL, 0, product, sizeof product, NULL, 0);
    board.forbidden = result == CANNOT_OPEN;
    board.named = result == 0 && strcasestr(product, chip->board);
    if (ftdi_usb_get_strings(ftdi, device, NULL, 0, NULL, 0, board.serial, sizeof board.serial) < 0)
        board.serial[0] = '\0';
    return board;
}

static void survey_init(struct survey *survey, struct ftdi_context *ftdi)
{
    *survey = (struct survey){0};
    for (size_t kind = 0; ftdi && kind < COUNT_OF(chips); kind++) {
        ftdi_usb_find_all(ftdi, &survey->lists[kind], FTDI_VENDOR, chips[kind].product_id);
        for (struct ftdi_device_list *found = survey->lists[kind];
             found && survey->count < MOST_BOARDS; found = found->next)
            survey->boards[survey->count++] = describe(ftdi, found->dev, &chips[kind]);
    }
}

static void survey_destroy(struct survey *survey)
{
    for (size_t kind = 0; kind < COUNT_OF(chips); kind++)
        ftdi_list_free(&survey->lists[kind]);
}

/* Other gadgets use the same chips. Unasked, those count only if nothing is named as a board. */
static bool is_wanted(const struct survey *survey, int index, const char *which)
{
    const struct board *board = &survey->boards[index];
    char place[16];
    snprintf(place, sizeof place, "@%d", index + 1);
    if (which)
        return strcmp(which, place) == 0 || strcmp(which, board->serial) == 0;
    for (int i = 0; i < survey->count; i++)
        if (survey->boards[i].named)
            return board->named;
    return true;
}

/* By serial number where that is enough to tell the board from the others, else by place. */
static void name_board(const struct survey *survey, int index, char *name, size_t size)
{
    const char *serial = survey->boards[index].serial;
    bool unique = *serial;
    for (int i = 0; i < survey->count; i++)
        unique &= i == index || strcmp(survey->boards[i].serial, serial) != 0;
    if (unique)
        snprintf(name, size, "ftdi:%s", serial);
    else
        snprintf(name, size, "ftdi:@%d", index + 1);
}

static bool hint_boards(const struct survey *survey, struct scanrig_error *error)
{
    char list[sizeof error->hint - 32] = "";
    for (int i = 0; i < survey->count; i++) {
        char name[80];
        name_board(survey, i, name, sizeof name);
        size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s (%s)", i ? ", " : "", name,
                 survey->boards[i].named ? survey->boards[i].chip->board : "an FTDI chip");
    }
    return error_hint(error, "Choose with --device: %s.", list);
}

static bool refuse_permission(struct scanrig_error *error)
{
    error_set_cause(error, SCANRIG_NO_PERMISSION, "no permission to open the board's USB device");
    return error_hint(error, "Install openFPGALoader, which brings the udev rule. Then run "
                             "'sudo adduser $USER plugdev', log in again and replug the board.");
}

static bool choose(const struct survey *survey, const char *which, int *index,
                   struct scanrig_error *error)
{
    int wanted = 0, forbidden = 0;
    for (int i = 0; i < survey->count; i++) {
        forbidden += survey->boards[i].forbidden;
        if (is_wanted(survey, i, which)) {
            *index = i;
            wanted++;
        }
    }
    if (wanted == 1)
        return true;
    if (survey->count == 0) {
        error_set_cause(error, SCANRIG_NOT_FOUND, "no rig found: no iCEBreaker or ULX3S is on USB");
        return error_hint(error, "Plug one in with a data cable, or name a port with --device. "
                                 "With no board, use: scanrig-sim -- scanrig COMMAND");
    }
    if (forbidden == survey->count || (forbidden && !wanted))
        return refuse_permission(error);
    if (wanted)
        error_set_cause(error, SCANRIG_AMBIGUOUS, "%d rigs found, and none was chosen", wanted);
    else
        error_set_cause(error, SCANRIG_NOT_FOUND, "no rig found as ftdi:%s", which);
    return hint_boards(survey, error);
}

static bool connect_board(struct usb *usb, const struct board *board, struct scanrig_error *error)
{
    struct ftdi_context *ftdi = usb->ftdi;
    const char *name = usb->transport.name;
    usb->transport.bauds = board->chip->bauds;
    ftdi->module_detach_mode = AUTO_DETACH_REATACH_SIO_MODULE;
    ftdi_set_interface(ftdi, board->chip->channel);
    int result = ftdi_usb_open_dev(ftdi, board->device);
    if (result == CANNOT_OPEN || result == CANNOT_DETACH)
        return refuse_permission(error);
    if (result == CANNOT_CLAIM) {
        error_set_cause(error, SCANRIG_BUSY, "%s is busy: another program is using it", name);
        return error_hint(error, TRANSPORT_BUSY_HINT);
    }
    /* A loader may have left the chip in a bit-bang mode, and the ULX3S's CTS is a JTAG pin. */
    if (result == 0 && ftdi_set_bitmode(ftdi, 0, BITMODE_RESET) == 0 &&
        ftdi_set_line_property(ftdi, BITS_8, STOP_BIT_1, NONE) == 0 &&
        ftdi_setflowctrl(ftdi, SIO_DISABLE_FLOW_CTRL) == 0 &&
        ftdi_set_latency_timer(ftdi, 1) == 0 && ftdi_tcioflush(ftdi) == 0)
        return true;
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
    /* On a machine with no USB at all, ftdi_new() gives null and the survey is empty. */
    *usb = (struct usb){{"", NULL, usb_set_baud, usb_send, usb_receive, usb_close}, ftdi_new()};
    struct survey survey;
    survey_init(&survey, usb->ftdi);
    int index = 0;
    bool opened = choose(&survey, which, &index, error);
    if (opened) {
        name_board(&survey, index, usb->transport.name, sizeof usb->transport.name);
        opened = connect_board(usb, &survey.boards[index], error);
    }
    survey_destroy(&survey);
    if (opened)
        return &usb->transport;
    usb_close(&usb->transport);
    return NULL;
}
