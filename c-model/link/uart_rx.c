/* Receives 8N1 bytes. */
#include "c-model/link/uart_rx.h"

enum { BIT = 4096, STOP_BIT = 9 };

void uart_rx_init(struct uart_rx *rx, int clock_hz, int baud)
{
    *rx = (struct uart_rx){.step = (int)(((int64_t)baud * BIT + clock_hz / 2) / clock_hz)};
}

static void take_bit(struct uart_rx *rx, bool level)
{
    if (rx->bit == STOP_BIT) {
        rx->out.valid = level;
        rx->out.error = !level;
        rx->busy = false;
    } else if (rx->bit == 0) {
        rx->busy = !level; /* a start bit that is over by now was a glitch */
    } else {
        rx->out.data = rx->out.data >> 1 | level << 7;
    }
    rx->bit++;
}

void uart_rx_step(struct uart_rx *rx)
{
    bool level = rx->seen[1];
    rx->out.valid = rx->out.error = false;
    if (rx->busy) {
        rx->elapsed += rx->step;
        if (rx->elapsed >= rx->bit * BIT + BIT / 2)
            take_bit(rx, level);
    } else if (rx->seen[2] && !level) {
        rx->busy = true;
        rx->bit = 0;
        rx->elapsed = rx->step; /* the edge came up to a clock ago */
    }
    rx->seen[2] = rx->seen[1];
    rx->seen[1] = rx->seen[0];
    rx->seen[0] = rx->in.line;
}
