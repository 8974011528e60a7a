/* Scans out a picture of one byte a pixel: screen pixel x shows stored pixel x * x_step / 256. */
#ifndef C_MODEL_DISPLAY_SCALED_READER_H
#define C_MODEL_DISPLAY_SCALED_READER_H

#include "c-model/model.h"

struct scaled_reader {
    struct {
        uint32_t base;
        uint16_t stride, x_step, y_step, bottom, scan_data;
        uint8_t interleave, top;
        int16_t x, y;
    } in;
    struct {
        bool scan_read, in_picture;
        uint32_t scan_pair;
        uint8_t pixel;
        bool visible;
    } out;
    uint16_t pair; /* the last one read */
};

void scaled_reader_step(struct scaled_reader *reader);

#endif
