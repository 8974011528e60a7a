/* One bank of single-port RAM. */
#include "c-model/store/store_bank.h"

void store_bank_step(struct store_bank *bank)
{
    uint32_t at = bank->in.address;
    bank->out.known = !bank->in.write && bank->written[at];
    bank->out.rdata = bank->bytes[at];
    if (bank->in.write) {
        bank->bytes[at] = bank->in.wdata;
        bank->written[at] = true;
    }
}
