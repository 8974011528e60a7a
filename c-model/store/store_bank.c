/* One bank of RAM. */
#include "c-model/store/store_bank.h"

void store_bank_step(struct store_bank *bank)
{
    uint32_t at = bank->in.address, side = bank->in.side_address;
    bank->out.side_known = bank->written[side] && !(bank->in.write && at / 2 == side / 2);
    bank->out.side_rdata = bank->bytes[side];
    bank->out.known = !bank->in.write && bank->written[at];
    bank->out.rdata = bank->bytes[at];
    if (bank->in.write) {
        bank->bytes[at] = bank->in.wdata;
        bank->written[at] = true;
    }
}
