/* The board's SPI flash. A command ends, and so takes effect, when the next one begins. */
#include "host/libscanrig/boot/flash.h"

#include <string.h>

enum {
    GO_ON = BOOT_ADDRESS + WINDOW_GO_ON, /* the bytes just before it each begin a command */
    STATUS_BUSY = 0x01,
    STATUS_PROTECTED = 0x1C,
    LONGEST_BUSY_MS = 3000, /* the W25Q128JV erases a block in 2 s at worst */
    MOST_CUTS = 200,        /* of one read, by a lossy link */
    LEAST_POWER = 22,       /* of two: 4 MiB */
    MOST_POWER = 25,
};

/* A read from where commands begin asks for the status. The chip repeats that, so a longer read may
 * save a round trip. */
static bool read_status(struct scanrig *rig, uint8_t *status, struct scanrig_error *error)
{
    uint8_t bytes[32] = {0};
    bool heard = scanrig_read(rig, GO_ON - 1, bytes, sizeof bytes, error);
    *status = bytes[sizeof bytes - 1];
    return heard;
}

static bool refuse_chip(struct scanrig_error *error)
{
    error_set(error, "the board's flash does not answer");
    return error_hint(error, "Unplug the board and plug it in again. A programmer may be holding "
                             "the flash's pins.");
}

static bool await_idle(struct scanrig *rig, uint8_t *status, struct scanrig_error *error)
{
    struct rig_wait wait = {.limit_ms = LONGEST_BUSY_MS};
    for (int polls = 1; read_status(rig, status, error); polls++) {
        if (!(*status & STATUS_BUSY))
            return true;
        if (*status == 0xFF || wait.expired)
            return refuse_chip(error);
        if (polls > 2 && !rig_wait_next(rig, &wait, error))
            break;
    }
    return false;
}

/* A reply that is lost cannot be asked for again, so the whole command is repeated. */
static bool ask(struct scanrig *rig, const uint8_t *command, size_t length, uint8_t *data,
                size_t size, struct scanrig_error *error)
{
    for (int cuts = 0; cuts < MOST_CUTS; cuts++) {
        struct channel_transfer read = {LINK_OP_READ, GO_ON, size, data, .is_stream = true};
        if (!scanrig_write(rig, GO_ON - 1, command, length, error) || !rig_run(rig, &read, error))
            return false;
        if (read.done == size)
            return true;
    }
    return error_set_cause(error, SCANRIG_LINK_LOST, "the link loses too much to read the flash");
}

bool flash_identify(struct scanrig *rig, struct flash *flash, struct scanrig_error *error)
{
    uint8_t status, identity[3];
    if (!await_idle(rig, &status, error) ||
        !ask(rig, (uint8_t[]){FLASH_IDENTIFY}, 1, identity, sizeof identity, error))
        return false;
    int power = identity[2];
    if (identity[0] == 0 || identity[0] == 0xFF)
        return refuse_chip(error);
    if (power < LEAST_POWER || power > MOST_POWER)
        return error_set_cause(error, SCANRIG_UNSUPPORTED,
                               "the flash (ID %02x %02x %02x) is not one of 4 to 32 MiB",
                               identity[0], identity[1], identity[2]);
    *flash = (struct flash){(size_t)1 << power, status & STATUS_PROTECTED};
    return true;
}

bool flash_read(struct scanrig *rig, uint32_t address, uint8_t *data, size_t size,
                struct scanrig_error *error)
{
    const uint8_t command[] = {FLASH_READ, address >> 16, address >> 8, address};
    return ask(rig, command, sizeof command, data, size, error);
}

static bool change(struct scanrig *rig, uint8_t command, uint32_t address, const uint8_t *data,
                   size_t size, struct scanrig_error *error)
{
    enum { HEAD = 5 };
    uint8_t status;
    uint8_t bytes[HEAD + FLASH_PAGE_BYTES] = {FLASH_ENABLE, command, address >> 16, address >> 8,
                                              address};
    if (size)
        memcpy(bytes + HEAD, data, size);
    return scanrig_write(rig, GO_ON - 2, bytes, HEAD + size, error) &&
           await_idle(rig, &status, error);
}

bool flash_erase_block(struct scanrig *rig, uint32_t address, struct scanrig_error *error)
{
    return change(rig, FLASH_ERASE, address, NULL, 0, error);
}

bool flash_program(struct scanrig *rig, uint32_t address, const uint8_t *data, size_t size,
                   struct scanrig_error *error)
{
    return change(rig, FLASH_PROGRAM, address, data, size, error);
}
