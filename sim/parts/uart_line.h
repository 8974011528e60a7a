/* The far end of a UART line, timed in real numbers: 8N1 at any baud rate against the
 * rig's clock. */
#ifndef SIM_PARTS_UART_LINE_H
#define SIM_PARTS_UART_LINE_H

#include <stdbool.h>
#include <stdint.h>

struct uart_line {
    double bits_per_clock;
    double place; /* in bits since the start edge */
    unsigned frame;
    int bit;
    bool busy, level;
};

/* Sending. Load a byte whenever `busy` is false; the level comes back for each clock. */
void uart_line_load(struct uart_line *line, uint8_t byte);
bool uart_line_send(struct uart_line *line);

/* Receiving. Returns a byte as its stop bit is seen, and -1 in other clocks. Like an FTDI chip, it
 * passes on a byte whose stop bit is missing. */
int uart_line_receive(struct uart_line *line, bool level);

#endif
