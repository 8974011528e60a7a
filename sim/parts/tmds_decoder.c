/* A DVI receiver's view of one TMDS lane. */
#include "sim/parts/tmds_decoder.h"

#include <stdlib.h>

enum { WORST_DISPARITY = 10 };

struct tmds_symbol tmds_decode(unsigned bits, int *disparity)
{
    static const unsigned controls[4] = {0x354, 0x0AB, 0x154, 0x2AB};
    for (int control = 0; control < 4; control++) {
        if (bits == controls[control]) {
            *disparity = 0;
            return (struct tmds_symbol){.is_control = true, .is_legal = true, .value = control};
        }
    }
    unsigned chain = bits & 0x200 ? ~bits : bits;
    bool by_xor = bits & 0x100;
    unsigned byte = (chain ^ chain << 1 ^ (by_xor ? 0 : 0xFE)) & 0xFF;

    int ones = __builtin_popcount(byte);
    bool xor_is_due = ones < 4 || (ones == 4 && byte & 1);
    *disparity += 2 * __builtin_popcount(bits) - 10;
    bool is_legal = by_xor == xor_is_due && abs(*disparity) <= WORST_DISPARITY;
    return (struct tmds_symbol){.is_legal = is_legal, .value = (int)byte};
}
