/* What a card says about itself, and its two checksums. */
#include "sim/parts/sd_registers.h"

#include <string.h>

#include "host/base/bytes.h"

#define BLOCKS_IN_GIB (UINT64_C(1) << 21)

static unsigned crc(const uint8_t *bytes, int size, unsigned polynomial)
{
    unsigned remainder = 0;
    for (int at = 0; at < size; at++) {
        remainder ^= bytes[at] << 8;
        for (int bit = 0; bit < 8; bit++)
            remainder = (remainder << 1 ^ (remainder & 0x8000 ? polynomial : 0)) & 0xFFFF;
    }
    return remainder;
}

uint8_t sd_crc7(const uint8_t *bytes, int size)
{
    return crc(bytes, size, 0x09 << 9) >> 8 | 1;
}

uint16_t sd_crc16(const uint8_t *bytes, int size)
{
    return crc(bytes, size, 0x1021);
}

enum sd_kind sd_kind_for(uint64_t blocks)
{
    return blocks <= 2 * BLOCKS_IN_GIB ? SD_V2 : blocks <= 32 * BLOCKS_IN_GIB ? SD_HC : SD_XC;
}

/* Bits are numbered as in the standard: 127 is sent first. */
static void put(uint8_t *bytes, int high, int low, uint32_t value)
{
    for (int bit = low; bit <= high; bit++, value >>= 1)
        bytes[15 - bit / 8] |= (value & 1) << bit % 8;
}

static uint64_t units_of(const struct sd_card *card, int shift)
{
    return (MAX(card->config.medium->block_count, 1) + (1U << shift) - 1) >> shift;
}

/* Up to 4096 units, of a power of two blocks each. */
static void put_small_size(struct sd_card *card)
{
    int shift = 2;
    while (units_of(card, shift) > 4096)
        shift++;
    int length = MAX(shift, 9);
    card->capacity = units_of(card, shift) << shift;
    put(card->csd, 127, 126, card->config.kind == SD_MMC ? 2 : 0);
    put(card->csd, 83, 80, length);
    put(card->csd, 73, 62, units_of(card, shift) - 1);
    put(card->csd, 49, 47, shift + 7 - length);
    put(card->csd, 25, 22, length);
}

static void put_large_size(struct sd_card *card)
{
    card->capacity = units_of(card, 10) << 10;
    put(card->csd, 127, 126, 1);
    put(card->csd, 83, 80, 9);
    put(card->csd, 69, 48, units_of(card, 10) - 1);
    put(card->csd, 25, 22, 9);
}

/* An MMC's product name is a letter longer, and its date is shorter and counts from 1997. */
static void put_identity(struct sd_card *card)
{
    bool is_mmc = card->config.kind == SD_MMC;
    int below_name = is_mmc ? 55 : 63;
    memcpy(card->cid, is_mmc ? "\x00SRSIMMMC" : "\x00SRSIMSD", 9);
    put(card->cid, below_name, below_name - 7, 0x10);
    put(card->cid, below_name - 8, below_name - 39, 0x12345678);
    if (is_mmc)
        put(card->cid, 15, 8, 6 << 4 | (2005 - 1997));
    else
        put(card->cid, 19, 8, (2024 - 2000) << 4 | 6);
}

bool sd_registers_fill(struct sd_card *card, struct scanrig_error *error)
{
    bool is_large = card->config.kind >= SD_HC;
    int most_gib = is_large ? 2048 : 4;
    if (card->config.medium->block_count > most_gib * BLOCKS_IN_GIB)
        return error_set_cause(
            error, SCANRIG_BAD_ARGUMENT, "%s: a card of the kind %s holds at most %d GiB",
            card->config.medium->name, sd_kind_names[card->config.kind], most_gib);
    if (is_large)
        put_large_size(card);
    else
        put_small_size(card);
    put(card->csd, 119, 112, 0x0E);                                     /* access in 1 ms */
    put(card->csd, 103, 96, card->config.kind == SD_MMC ? 0x2A : 0x32); /* 20 or 25 MHz */
    put(card->csd, 95, 84, 0x5B5);                                      /* command classes */
    put(card->csd, 13, 13, !card->config.medium->write);
    put_identity(card);
    card->csd[15] = sd_crc7(card->csd, 15);
    card->cid[15] = sd_crc7(card->cid, 15);
    return true;
}
