/* The CRC-32 of Ethernet and zlib. */
#include "c-model/link/crc32.h"

uint32_t crc32_add(uint32_t remainder, uint8_t byte)
{
    for (int bit = 0; bit < 8; bit++) {
        bool divides = (remainder ^ byte >> bit) & 1;
        remainder = remainder >> 1 ^ (divides ? 0xEDB88320U : 0);
    }
    return remainder;
}

void crc32_step(struct crc32 *crc)
{
    if (crc->in.clear)
        crc->out.remainder = CRC32_START;
    else if (crc->in.valid)
        crc->out.remainder = crc32_add(crc->out.remainder, crc->in.data);
}
