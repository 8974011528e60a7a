/* Finding and opening boards. These functions stand in for the parts of libftdi1 that reach USB. */
#include <ftdi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/libscanrig/transport.h"
#include "tests/support/unit.h"

struct libusb_device {
    int product_id;
    const char *product, *serial; /* null: the chip has no such string */
    int open_result;
};

static struct libusb_device *devices, *opened;
static int device_count, channel, latency, contexts;
static bool driver_given_back;
static struct scanrig_error error;

struct ftdi_context *ftdi_new(void)
{
    contexts++;
    return calloc(1, sizeof(struct ftdi_context));
}

void ftdi_free(struct ftdi_context *ftdi)
{
    contexts--;
    free(ftdi);
}

int ftdi_usb_find_all(struct ftdi_context *ftdi, struct ftdi_device_list **list, int vendor,
                      int product)
{
    (void)ftdi;
    *list = NULL;
    for (int i = device_count - 1; i >= 0; i--) {
        if (vendor == 0x0403 && devices[i].product_id == product) {
            struct ftdi_device_list *entry = malloc(sizeof *entry);
            *entry = (struct ftdi_device_list){*list, &devices[i]};
            *list = entry;
        }
    }
    return 0;
}

void ftdi_list_free(struct ftdi_device_list **list)
{
    for (struct ftdi_device_list *next; *list; *list = next) {
        next = (*list)->next;
        free(*list);
    }
}

int ftdi_usb_get_strings(struct ftdi_context *ftdi, struct libusb_device *device, char *maker,
                         int maker_size, char *product, int product_size, char *serial,
                         int serial_size)
{
    (void)ftdi, (void)maker, (void)maker_size;
    if (device->open_result == -4)
        return -4;
    if (serial && !device->serial)
        return -9;
    snprintf(product, product_size, "%s", device->product);
    snprintf(serial, serial_size, "%s", device->serial ? device->serial : "");
    return 0;
}

int ftdi_usb_open_dev(struct ftdi_context *ftdi, struct libusb_device *device)
{
    opened = device->open_result ? NULL : device;
    channel = ftdi->index;
    driver_given_back = false;
    return device->open_result;
}

int ftdi_usb_close(struct ftdi_context *ftdi)
{
    driver_given_back = ftdi->module_detach_mode == AUTO_DETACH_REATACH_SIO_MODULE;
    return 0;
}

int ftdi_set_latency_timer(struct ftdi_context *ftdi, unsigned char ms)
{
    (void)ftdi;
    latency = ms;
    return 0;
}

int ftdi_set_bitmode(struct ftdi_context *ftdi, unsigned char mask, unsigned char mode)
{
    return ftdi && mask == 0 && mode == BITMODE_RESET ? 0 : -1;
}

int ftdi_set_line_property(struct ftdi_context *ftdi, enum ftdi_bits_type bits,
                           enum ftdi_stopbits_type stop, enum ftdi_parity_type parity)
{
    return ftdi && bits == BITS_8 && stop == STOP_BIT_1 && parity == NONE ? 0 : -1;
}

int ftdi_setflowctrl(struct ftdi_context *ftdi, int control)
{
    return ftdi && control == SIO_DISABLE_FLOW_CTRL ? 0 : -1;
}

int ftdi_tcioflush(struct ftdi_context *ftdi)
{
    return ftdi ? 0 : -1;
}

#define PLUG(...)                                                                                  \
    struct libusb_device plugged[] = {__VA_ARGS__};                                                \
    devices = plugged;                                                                             \
    device_count = COUNT_OF(plugged)

static void check_opens(const char *which, int index, const char *name, int right_channel, int baud)
{
    struct transport *transport = transport_open_usb(which, &error);
    assert_succeeds(transport, &error);
    if (!transport)
        return;
    assert_ptr_equal(opened, &devices[index]);
    assert_string_equal(transport->name, name);
    assert_true(channel == right_channel && latency == 1 && transport->bauds[0] == baud);
    transport->close(transport);
    assert_true(driver_given_back && contexts == 0);
}

static void check_refuses(const char *which, enum scanrig_cause cause, const char *words,
                          const char *hint)
{
    assert_fails(transport_open_usb(which, &error), &error, words);
    assert_int_equal(error.cause, cause);
    assert_non_null(strstr(error.hint, hint));
    assert_int_equal(contexts, 0);
}

TEST(a_board_is_preferred_to_another_gadget_with_its_chip)
{
    PLUG({0x6010, "JTAG adapter", "A1", 0}, {0x6010, "iCEBreaker V1.0e", "ib7", 0});
    check_opens(NULL, 1, "ftdi:ib7", INTERFACE_B, 6000000);
    check_opens("A1", 0, "ftdi:A1", INTERFACE_B, 6000000);
    device_count = 1;
    check_opens(NULL, 0, "ftdi:A1", INTERFACE_B, 6000000);
}

TEST(two_boards_must_be_told_apart_by_serial_or_by_place)
{
    PLUG({0x6010, "iCEBreaker", NULL, 0}, {0x6015, "ULX3S FPGA 85K v3.1.7", "K001", 0});
    check_refuses(NULL, SCANRIG_AMBIGUOUS, "2 rigs", "ftdi:@1 (iCEBreaker), ftdi:K001 (ULX3S)");
    check_refuses("K002", SCANRIG_NOT_FOUND, "ftdi:K002", "ftdi:K001");
    check_opens("K001", 1, "ftdi:K001", INTERFACE_A, 3000000);
    check_opens("@1", 0, "ftdi:@1", INTERFACE_B, 6000000);
}

TEST(each_reason_for_not_opening_has_its_own_advice)
{
    PLUG({0x6015, "ULX3S", "K001", -4});
    check_refuses(NULL, SCANRIG_NO_PERMISSION, "no permission", "plugdev");
    check_refuses("K001", SCANRIG_NO_PERMISSION, "no permission", "plugdev");
    plugged[0].open_result = -5;
    check_refuses(NULL, SCANRIG_BUSY, "ftdi:K001 is busy", "Close that program");
    device_count = 0;
    check_refuses(NULL, SCANRIG_NOT_FOUND, "no rig found", "scanrig-sim");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_board_is_preferred_to_another_gadget_with_its_chip),
        cmocka_unit_test(two_boards_must_be_told_apart_by_serial_or_by_place),
        cmocka_unit_test(each_reason_for_not_opening_has_its_own_advice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
