/* What a scan-out reader is wired to: the VGA raster, and a frame store full of noise. */
#ifndef TESTS_EQUIVALENCE_RASTER_H
#define TESTS_EQUIVALENCE_RASTER_H

#include "c-model/display/vga_timing.h"

struct raster {
    struct vga_timing timing;
    uint16_t under_way[3]; /* the last is `scan_data` */
    bool just_read;
};

extern uint8_t raster_store[1 << 19];

/* Starts a line before the picture, with new noise in the store. */
void raster_init(struct raster *raster);

/* Takes the reader's request before a clock edge, and moves on to after it. */
void raster_step(struct raster *raster, bool scan_read, uint32_t scan_pair);

#endif
