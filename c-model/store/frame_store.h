/* Two banks, even and odd bytes, that serve one access a clock: scan-out first, then capture, then
 * the host. A second port, if they have one, reads beside that. */
#ifndef C_MODEL_STORE_FRAME_STORE_H
#define C_MODEL_STORE_FRAME_STORE_H

#include "c-model/store/store_bank.h"

enum { FRAME_STORE_LATENCY = 3 };

struct frame_store {
    struct {
        bool scan_read, capture_valid, bus_select, bus_write;
        uint32_t scan_pair, side_pair, capture_pair, bus_offset;
        uint16_t capture_data;
        uint8_t bus_wdata;
    } in;
    struct {
        bool capture_ready, bus_ready;
        uint16_t scan_data, side_data;
        uint8_t bus_rdata;
        bool scan_known, side_known, bus_known;
    } out;
    uint32_t pairs;
    struct store_bank banks[2];
    struct frame_store_access {
        enum { STORE_NOBODY, STORE_SCAN, STORE_CAPTURE, STORE_HOST } owner;
        uint16_t data;
        bool known[2];
        uint16_t side_data;
        bool side_known;
    } under_way[FRAME_STORE_LATENCY]; /* the newest first */
};

void frame_store_init(struct frame_store *store, uint32_t bytes);
void frame_store_settle(struct frame_store *store);
void frame_store_step(struct frame_store *store);

#endif
