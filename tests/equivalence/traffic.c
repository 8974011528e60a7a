/* Random bytes for the link's benches. */
#include "tests/equivalence/traffic.h"

#include "tests/equivalence/bench.h"

void traffic_fill(uint8_t *bytes, size_t size)
{
    static const uint32_t odds_of_zero[] = {2, 256, UINT32_MAX};
    uint32_t odds = odds_of_zero[bench_random(COUNT_OF(odds_of_zero))];
    for (size_t at = 0; at < size; at++)
        bytes[at] = bench_one_in(odds) ? 0 : 1 + bench_random(255);
}
