/* A rig for unit tests. */
#include "tests/support/fake_rig.h"

#include <limits.h>
#include <string.h>

#include "host/base/clock.h"

static struct fake_rig fake;

static uint8_t access_store(uint32_t offset, bool write, uint8_t value)
{
    uint32_t cell = (fake.miswire ? fake.miswire(offset) : offset) % FAKE_RIG_STORE;
    if (write) {
        fake.store[cell] =
            cell == fake.bad_cell ? (value & ~fake.stuck_low) | fake.stuck_high : value;
        fake.writes[cell]++;
    }
    return fake.store[cell];
}

static void serve_bus(void)
{
    struct link *link = &fake.link;
    uint32_t address = link->out.bus_address, device = rig_device_of(address);
    link->in.bus_ready = link->out.bus_valid;
    bool is_coder = device == CODER_ADDRESS && fake.read_coder;
    link->in.bus_absent = device != IDENTITY_ADDRESS && device != STORE_ADDRESS && !is_coder;
    if (link->out.bus_valid && device == STORE_ADDRESS)
        link->in.bus_rdata =
            access_store(address - device, link->out.bus_write, link->out.bus_wdata);
    else if (link->out.bus_valid && is_coder)
        link->in.bus_rdata = fake.read_coder();
    else
        link->in.bus_rdata = address == IDENTITY_STORE_BYTES + 2 ? FAKE_RIG_STORE >> 16 : 0;
}

static void run_clock(void)
{
    struct link *link = &fake.link;
    uint8_t byte = link->out.tx_data;
    for (int copies = link->out.tx_valid ? link_faults_apply(&fake.cable, &byte) : 0; copies;
         copies--)
        if (fake.up_size < fake.chip_buffer)
            fake.up[fake.up_size++] = byte;
    serve_bus();
    link->in.tx_ready = true;
    link_step(link);
    link->in.rx_valid = false;
    if (link->sequencer.declined == 1 && link->sequencer.out.reply_valid)
        link->sequencer.out.reply_data = fake.version;
}

static void run_until_idle(void)
{
    for (int idle = 0; idle < 8; idle++) {
        run_clock();
        if (fake.link.out.tx_valid || fake.link.out.bus_valid || fake.link.buffer.out.out_valid)
            idle = 0;
    }
}

static long fake_send(struct transport *transport, const uint8_t *data, size_t size)
{
    (void)transport;
    for (size_t at = 0; at < size; at++) {
        if (--fake.bytes_left == 0 && fake.mishap == FAKE_RESTART)
            link_init(&fake.link);
        if (fake.bytes_left <= 0 && fake.mishap != FAKE_RESTART)
            return fake.mishap == FAKE_UNPLUG ? -1 : (long)size;
        uint8_t byte = data[at];
        for (int copies = link_faults_apply(&fake.cable, &byte); copies; copies--) {
            fake.link.in.rx_valid = true;
            fake.link.in.rx_data = byte;
            run_clock();
            run_clock();
        }
        if (byte == 0)
            run_until_idle();
    }
    return (long)size;
}

static long fake_receive(struct transport *transport, uint8_t *data, size_t size, int wait_ms)
{
    (void)transport;
    size_t given = MIN(size, fake.up_size);
    if (given == 0)
        clock_sleep_ms(wait_ms);
    memcpy(data, fake.up, given);
    fake.up_size -= given;
    memmove(fake.up, fake.up + given, fake.up_size);
    return (long)given;
}

static bool fake_set_baud(struct transport *transport, int baud)
{
    (void)transport;
    return baud == TRANSPORT_ULX3S_BAUD;
}

static void fake_close(struct transport *transport)
{
    transport->bauds = NULL;
}

struct fake_rig *fake_rig_reset(void)
{
    static const int bauds[] = {TRANSPORT_ULX3S_BAUD, 0};
    memset(&fake, 0, sizeof fake);
    fake.transport =
        (struct transport){"fake", bauds, fake_set_baud, fake_send, fake_receive, fake_close};
    fake.chip_buffer = sizeof fake.up;
    fake.version = LINK_VERSION;
    fake.bytes_left = LONG_MAX;
    link_init(&fake.link);
    return &fake;
}

struct scanrig *fake_rig_open(const volatile sig_atomic_t *interrupt, struct scanrig_error *error)
{
    struct scanrig_options options = {.timeout = 0.3, .interrupt = interrupt};
    return rig_open_on(&fake.transport, &options, error);
}
