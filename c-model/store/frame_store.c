/* Two banks shared by scan-out, capture and the host. */
#include "c-model/store/frame_store.h"

#include <string.h>

void frame_store_init(struct frame_store *store, uint32_t bytes)
{
    memset(store, 0, sizeof *store);
    store->pairs = bytes / 2;
}

void frame_store_settle(struct frame_store *store)
{
    const struct frame_store_access *done = &store->under_way[FRAME_STORE_LATENCY - 1];
    int bank = store->in.bus_offset % 2;
    store->out.capture_ready = !store->in.scan_read;
    store->out.scan_data = done->data;
    store->out.scan_known = done->owner == STORE_SCAN && done->known[0] && done->known[1];
    store->out.side_data = done->side_data;
    store->out.side_known = done->side_known;
    store->out.bus_ready = done->owner == STORE_HOST;
    store->out.bus_rdata = done->data >> 8 * bank;
    store->out.bus_known = store->out.bus_ready && done->known[bank];
}

/* `write` has a bit for each bank. Past the end, nothing is written and nothing known is read. */
static void access_pair(struct frame_store *store, int owner, uint32_t pair, int write,
                        uint16_t data)
{
    bool inside = pair < store->pairs;
    struct frame_store_access *access = &store->under_way[0];
    *access = (struct frame_store_access){owner, .side_known = store->in.side_pair < store->pairs};
    for (int parity = 0; parity < 2; parity++) {
        struct store_bank *bank = &store->banks[parity];
        bank->in.address = inside ? pair : 0;
        bank->in.side_address = store->in.side_pair % STORE_BANK_MOST;
        bank->in.write = inside && write >> parity & 1;
        bank->in.wdata = data >> 8 * parity;
        store_bank_step(bank);
        access->data |= bank->out.rdata << 8 * parity;
        access->known[parity] = inside && bank->out.known;
        access->side_data |= bank->out.side_rdata << 8 * parity;
        access->side_known &= bank->out.side_known;
    }
}

void frame_store_step(struct frame_store *store)
{
    bool host_waits = store->in.bus_select;
    for (int i = FRAME_STORE_LATENCY - 1; i >= 0; i--) {
        host_waits &= store->under_way[i].owner != STORE_HOST;
        if (i > 0)
            store->under_way[i] = store->under_way[i - 1];
    }

    uint32_t offset = store->in.bus_offset;
    if (store->in.scan_read)
        access_pair(store, STORE_SCAN, store->in.scan_pair, 0, 0);
    else if (store->in.capture_valid)
        access_pair(store, STORE_CAPTURE, store->in.capture_pair, 3, store->in.capture_data);
    else if (host_waits)
        access_pair(store, STORE_HOST, offset / 2, store->in.bus_write << offset % 2,
                    store->in.bus_wdata * 0x101);
    else
        access_pair(store, STORE_NOBODY, 0, 0, 0);
}
