/* Sine and cosine in 256 steps. */
#ifndef C_MODEL_COLOUR_CARRIER_TABLE_H
#define C_MODEL_COLOUR_CARRIER_TABLE_H

#include "c-model/model.h"

struct carrier_table {
    struct {
        uint8_t phase;
    } in;
    struct {
        int8_t sine, cosine;
    } out;
    int8_t sines[256];
};

void carrier_table_init(struct carrier_table *table);
void carrier_table_step(struct carrier_table *table);

#endif
