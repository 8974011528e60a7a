/* 256 colours, stored as all reds, all greens and all blues. */
#ifndef C_MODEL_DISPLAY_PALETTE_H
#define C_MODEL_DISPLAY_PALETTE_H

#include "c-model/model.h"

struct palette {
    struct {
        bool bus_select, bus_write;
        uint16_t bus_offset;
        uint8_t bus_wdata, index;
    } in;
    struct {
        bool bus_ready;
        uint32_t rgb;
        bool known; /* that colour has been written in full */
    } out;
    uint8_t levels[3][256];
    uint8_t written[256]; /* a bit for each channel */
};

void palette_step(struct palette *palette);

#endif
