/* Sends a symbol on each lane every five fast clocks. */
#include "c-model/display/tmds_serializer.h"

enum { SYNCHRONIZER_CLOCKS = 2, CLOCK_SYMBOL = 0x1F };

void tmds_serializer_step(struct tmds_serializer *serializer)
{
    long running_for = serializer->clocks++ - SYNCHRONIZER_CLOCKS;
    serializer->out.running = running_for >= 0;
    if (!serializer->out.running)
        return;

    int pair = (int)(running_for % 5);
    if (pair == 0)
        serializer->lanes = (uint64_t)CLOCK_SYMBOL << 30 | serializer->in.symbols;
    serializer->out.first = serializer->out.second = 0;
    for (int lane = 0; lane < 4; lane++) {
        serializer->out.first |= (serializer->lanes >> (10 * lane + 2 * pair) & 1) << lane;
        serializer->out.second |= (serializer->lanes >> (10 * lane + 2 * pair + 1) & 1) << lane;
    }
}
