/* Sends 8N1 bytes on the ticks of a bit clock that never stops. */
#ifndef C_MODEL_LINK_UART_TX_H
#define C_MODEL_LINK_UART_TX_H

#include "c-model/model.h"

struct uart_tx {
    struct {
        bool valid;
        uint8_t data;
    } in;
    struct {
        bool ready, line;
    } out;
    int step, phase; /* 4096ths of a bit */
    uint8_t byte;
    int bit; /* the next to be sent; 0 is the start bit */
};

void uart_tx_init(struct uart_tx *tx, int clock_hz, int baud);
void uart_tx_step(struct uart_tx *tx);

#endif
