/* Sends 8N1 bytes. */
#include "c-model/link/uart_tx.h"

enum { BIT = 4096, STOP_BIT = 9 };

void uart_tx_init(struct uart_tx *tx, int clock_hz, int baud)
{
    *tx = (struct uart_tx){
        .out = {.ready = true, .line = true},
        .step = (int)(((int64_t)baud * BIT + clock_hz / 2) / clock_hz),
    };
}

void uart_tx_step(struct uart_tx *tx)
{
    bool tick = tx->phase >= BIT;
    tx->phase = tx->phase % BIT + tx->step;

    if (tx->out.ready) {
        tx->byte = tx->in.data;
        tx->bit = 0;
        tx->out.ready = !tx->in.valid;
    } else if (tick) {
        tx->out.line = tx->bit == STOP_BIT || (tx->bit > 0 && tx->byte >> (tx->bit - 1) & 1);
        tx->out.ready = tx->bit++ == STOP_BIT;
    }
}
