/* Scans out the mono and blocks layouts, eight pixels for every four reads. */
#ifndef C_MODEL_DISPLAY_PLANE_READER_H
#define C_MODEL_DISPLAY_PLANE_READER_H

#include "c-model/model.h"

struct plane_reader {
    struct {
        bool mono;
        int16_t x, y;
        uint16_t scan_data;
    } in;
    struct {
        bool scan_read;
        uint32_t scan_pair;
        uint8_t levels;
        bool visible;
    } out;
    uint16_t fetched[80][4]; /* the replies for each group of the line */
};

void plane_reader_step(struct plane_reader *reader);

#endif
