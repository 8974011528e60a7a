/* The SD card on the bus: one device for its registers, and one for its bytes. */
#ifndef C_MODEL_CARD_CARD_H
#define C_MODEL_CARD_CARD_H

#include "c-model/bus/register_file.h"
#include "c-model/card/card_controller.h"

struct card {
    struct {
        bool tick, bus_write, card_select, data_select, sd_miso;
        uint8_t bus_offset, bus_wdata;
    } in;
    struct {
        bool card_ready, data_ready, sd_cs_n, sd_sck, sd_mosi;
        uint8_t card_rdata, data_rdata;
        bool has_data;
    } out;
    struct register_file registers;
    struct card_controller controller;
};

void card_init(struct card *card, int clock_hz);
void card_step(struct card *card);

#endif
