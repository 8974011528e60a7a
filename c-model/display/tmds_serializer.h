/* Sends a symbol on each lane every five fast clocks, two bits at a time. */
#ifndef C_MODEL_DISPLAY_TMDS_SERIALIZER_H
#define C_MODEL_DISPLAY_TMDS_SERIALIZER_H

#include "c-model/model.h"

struct tmds_serializer {
    struct {
        uint32_t symbols;
    } in;
    struct {
        uint8_t first, second;
        bool running;
    } out;
    long clocks; /* since reset ended */
    uint64_t lanes;
};

void tmds_serializer_step(struct tmds_serializer *serializer);

#endif
