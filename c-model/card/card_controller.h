/* Starts any SD card or MMC, and moves blocks between it and two byte streams. */
#ifndef C_MODEL_CARD_CARD_CONTROLLER_H
#define C_MODEL_CARD_CARD_CONTROLLER_H

#include "c-model/card/card_line.h"

enum { CARD_LATE_TICKS = 64, CARD_EXPIRED_TICKS = 192 };

struct card_controller {
    struct {
        bool tick, go, stop, read_ready, write_valid, sd_miso;
        uint8_t operation, write_data;
        uint32_t block;
        uint16_t more;
    } in;
    struct {
        bool busy, read_valid, write_ready, sd_cs_n, sd_sck, sd_mosi;
        uint8_t result, kind, read_data;
        uint16_t moved;
    } out;
    struct card_line line;
    int step;
    int ticks;     /* since the start, or the last byte of a stream */
    int complaint; /* why a step failed; the first becomes the result a clock later */
    bool streamed; /* a byte, in the clock before */
};

void card_controller_init(struct card_controller *card, int clock_hz);
void card_controller_step(struct card_controller *card);

#endif
