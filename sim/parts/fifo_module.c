/* The FT232H module, between its pins and a local socket. Connecting to that stands for entering
 * synchronous FIFO mode: only then does CLKOUT run. */
#include <errno.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "host/base/bytes.h"
#include "host/base/random.h"
#include "sim/part.h"
#include "sim/parts/fifo_chip.h"

enum {
    QUEUE_BYTES = 8 << 20, /* stands for the transfers that the host keeps queued */
    CLOCKS_A_MS = FIFO_CHIP_HZ / 1000,
    STALL_AT_MS = 40, /* after the first packet: the third field's start, the worst time */
    STALL_EVERY_MS = 100,
};

struct fifo_module {
    struct part part;
    struct dut *dut;
    uint8_t *clock, *txe_n;
    const uint8_t *wr_n, *data, *rd_n, *oe_n;
    int listener, host;
    struct fifo_chip chip;
    double step, phase; /* in its own clocks */
    double stall_ms, faults;
    uint64_t fault_random;
    uint64_t clocks; /* since the first packet */
    bool was_read;
    uint8_t *queue;
    size_t queued, taken;
};

static bool host_reads(const struct fifo_module *module)
{
    uint64_t since_stall =
        (module->clocks + (uint64_t)(STALL_EVERY_MS - STALL_AT_MS) * CLOCKS_A_MS) %
        ((uint64_t)STALL_EVERY_MS * CLOCKS_A_MS);
    return module->queued + FIFO_CHIP_PACKET <= QUEUE_BYTES &&
           (double)since_stall >= module->stall_ms * CLOCKS_A_MS;
}

/* Only a byte that is taken draws, so a seed spoils the same ones whenever the host connects. */
static uint8_t data_as_seen(struct fifo_module *module)
{
    uint64_t *random = &module->fault_random;
    bool flips = module->faults > 0 && module->chip.takes && !*module->wr_n &&
                 (double)random_next(random) < module->faults * 0x1p64;
    return *module->data ^ (flips ? 1 << random_below(random, 8) : 0);
}

static void run_clock(struct fifo_module *module)
{
    fifo_chip_clock(&module->chip, *module->wr_n, data_as_seen(module));
    module->was_read |= !*module->rd_n || !*module->oe_n;
    module->clocks += module->clocks || module->chip.buffered >= FIFO_CHIP_PACKET;
    *module->clock = 1;
    module->dut->evaluate(module->dut);
    *module->txe_n = !module->chip.takes;
    *module->clock = 0;
    module->dut->evaluate(module->dut);
}

/* Its clock is unrelated to the system's, so two or three of its edges fall in each of those. */
static void rise(struct part *part)
{
    struct fifo_module *module = (struct fifo_module *)part;
    if (module->host < 0)
        return;
    for (module->phase += module->step; module->phase >= 1; module->phase--)
        run_clock(module);
    if (host_reads(module))
        module->queued += fifo_chip_send(&module->chip, module->queue + module->queued);
}

static void hang_up(struct fifo_module *module)
{
    if (module->host >= 0)
        close(module->host);
    module->host = -1;
    module->chip = (struct fifo_chip){.random = module->chip.random};
    module->clocks = module->queued = module->taken = 0;
    *module->txe_n = 1;
}

static void poll_host(struct part *part)
{
    struct fifo_module *module = (struct fifo_module *)part;
    if (module->host < 0)
        module->host = accept4(module->listener, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (module->host < 0)
        return;
    ssize_t sent = send(module->host, module->queue + module->taken, module->queued - module->taken,
                        MSG_NOSIGNAL);
    module->taken += MAX(sent, 0);
    if (sent < 0 && errno != EAGAIN)
        hang_up(module);
    if (module->taken >= module->queued - module->taken) {
        memmove(module->queue, module->queue + module->taken, module->queued - module->taken);
        module->queued -= module->taken;
        module->taken = 0;
    }
}

static bool finish(struct part *part, struct scanrig_error *error)
{
    return !((struct fifo_module *)part)->was_read ||
           error_set(error, "the FT232H was told to drive the data pins against the FPGA");
}

static void destroy(struct part *part)
{
    struct fifo_module *module = (struct fifo_module *)part;
    if (module->host >= 0)
        close(module->host);
    if (module->listener >= 0)
        close(module->listener);
    free(module->queue);
    free(module);
}

/* The name is in Linux's abstract space, so that it goes with the process. */
static bool open_socket(struct fifo_module *module, struct scanrig_error *error)
{
    char name[32];
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    int length = sprintf(address.sun_path + 1, "scanrig-fifo-%d", getpid());
    socklen_t size = offsetof(struct sockaddr_un, sun_path) + 1 + length;
    module->listener = socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (bind(module->listener, (struct sockaddr *)&address, size) != 0 ||
        listen(module->listener, 1) != 0)
        return error_from_errno(error, "cannot make the FIFO module's socket");
    sprintf(name, "sim:%d", getpid());
    setenv("SCANRIG_FIFO", name, true);
    return true;
}

static bool attach(const struct part_socket *socket, struct part **part,
                   struct scanrig_error *error)
{
    for (const char *const *name = (const char *[]){"fifo-stall", "fifo-faults", NULL}; *name;
         name++)
        if (options_text(*name) && !part_require_pin(socket, "fifo_clock", *name, error))
            return false;
    if (!part_pin(socket, "fifo_clock"))
        return true;
    struct fifo_module *module = malloc(sizeof *module);
    if (!module)
        return error_no_memory(error);
    *module = (struct fifo_module){
        .part = {.rise = rise, .poll = poll_host, .finish = finish, .destroy = destroy},
        .dut = socket->dut,
        .clock = part_pin(socket, "fifo_clock"),
        .txe_n = part_pin(socket, "fifo_txe_n"),
        .wr_n = part_pin(socket, "fifo_wr_n"),
        .data = part_pin(socket, "fifo_data"),
        .rd_n = part_pin(socket, "fifo_rd_n"),
        .oe_n = part_pin(socket, "fifo_oe_n"),
        .listener = -1,
        .host = -1,
        .chip.random = socket->seed,
        .fault_random = socket->seed,
        .step = FIFO_CHIP_HZ * 1.00003 / socket->clock_hz, /* another crystal */
        .queue = malloc(QUEUE_BYTES),
    };
    *part = &module->part;
    *module->txe_n = 1;
    return (module->queue || error_no_memory(error)) && open_socket(module, error) &&
           options_number("fifo-stall", 0, STALL_EVERY_MS, &module->stall_ms, error) &&
           options_number("fifo-faults", 0, 1, &module->faults, error);
}

static struct options_entry options[] = {
    {"fifo-stall", "MS", "the host leaves the FT232H unread for this long in every 100 ms", NULL},
    {"fifo-faults", "SHARE", "flip a bit in this share of the FT232H's bytes", NULL},
    {0},
};

const struct part_type fifo_module_part = {options, attach};
