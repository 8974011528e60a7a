/* A bad cable. */
#include "sim/parts/link_faults.h"

#include "host/base/random.h"

int link_faults_apply(struct link_faults *faults, uint8_t *byte)
{
    if (faults->share == 0 || random_below(&faults->random, 1 << 30) >= faults->share * (1 << 30))
        return 1;
    int copies = (int)random_below(&faults->random, 3);
    if (copies == 1)
        *byte ^= 1 << random_below(&faults->random, 8);
    return copies;
}
