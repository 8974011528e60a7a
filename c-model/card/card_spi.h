/* Exchanges a byte or one bit in SPI mode 0, and keeps the CRCs of what passes. */
#ifndef C_MODEL_CARD_CARD_SPI_H
#define C_MODEL_CARD_CARD_SPI_H

#include "c-model/model.h"

struct card_spi {
    struct {
        bool slow, selected, start, one_bit, sum, sum_heard, sd_miso;
        uint8_t sent;
    } in;
    struct {
        bool idle, aligned, sd_cs_n, sd_sck, sd_mosi;
        uint8_t heard, crc7;
        uint16_t crc16;
    } out;
    int slow_clocks; /* in half a period */
    int clocks;      /* since the start */
    uint8_t byte;
    int bits_sent, bits;
    int place;         /* bits since the card was selected */
    bool returning[2]; /* a bit is on its way through the I/O registers */
};

void card_spi_init(struct card_spi *spi, int clock_hz);
void card_spi_step(struct card_spi *spi);

#endif
