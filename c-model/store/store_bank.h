/* One bank of RAM, with a second port to read from. */
#ifndef C_MODEL_STORE_STORE_BANK_H
#define C_MODEL_STORE_STORE_BANK_H

#include "c-model/model.h"

enum { STORE_BANK_MOST = 196608 };

struct store_bank {
    struct {
        uint32_t address, side_address;
        bool write;
        uint8_t wdata;
    } in;
    struct {
        uint8_t rdata, side_rdata;
        bool known; /* that was a read, of a byte that has been written */
        bool side_known;
    } out;
    uint8_t bytes[STORE_BANK_MOST];
    bool written[STORE_BANK_MOST];
};

void store_bank_step(struct store_bank *bank);

#endif
