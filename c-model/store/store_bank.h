/* One bank of single-port RAM. */
#ifndef C_MODEL_STORE_STORE_BANK_H
#define C_MODEL_STORE_STORE_BANK_H

#include "c-model/model.h"

enum { STORE_BANK_MOST = 196608 };

struct store_bank {
    struct {
        uint32_t address;
        bool write;
        uint8_t wdata;
    } in;
    struct {
        uint8_t rdata;
        bool known; /* that was a read, of a byte that has been written */
    } out;
    uint8_t bytes[STORE_BANK_MOST];
    bool written[STORE_BANK_MOST];
};

void store_bank_step(struct store_bank *bank);

#endif
