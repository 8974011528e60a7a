/* Receives 8N1 bytes, looking at the line in the middle of each bit. */
#ifndef C_MODEL_LINK_UART_RX_H
#define C_MODEL_LINK_UART_RX_H

#include "c-model/model.h"

struct uart_rx {
    struct {
        bool line;
    } in;
    struct {
        bool valid, error;
        uint8_t data;
    } out;
    int step;     /* 4096ths of a bit in one clock */
    bool seen[3]; /* the line one, two and three clocks ago */
    bool busy;
    int elapsed; /* since the start edge, in 4096ths of a bit */
    int bit;     /* the next to be looked at; 0 is the start bit */
};

void uart_rx_init(struct uart_rx *rx, int clock_hz, int baud);
void uart_rx_step(struct uart_rx *rx);

#endif
