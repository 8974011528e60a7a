/* The far end of a UART line. */
#include "sim/parts/uart_line.h"

enum { FRAME_BITS = 10 };

void uart_line_load(struct uart_line *line, uint8_t byte)
{
    line->frame = 1U << (FRAME_BITS - 1) | byte << 1;
    line->busy = true;
}

bool uart_line_send(struct uart_line *line)
{
    if (!line->busy) {
        line->place = 0;
        return true;
    }
    bool level = line->frame >> (int)line->place & 1;
    line->place += line->bits_per_clock;
    if (line->place >= FRAME_BITS) {
        line->place -= FRAME_BITS; /* a byte loaded at once follows with no gap */
        line->busy = false;
    }
    return level;
}

int uart_line_receive(struct uart_line *line, bool level)
{
    bool falls = line->level && !level;
    line->level = level;
    if (!line->busy) {
        if (!falls)
            return -1;
        *line = (struct uart_line){.bits_per_clock = line->bits_per_clock, .busy = true};
    }
    /* This level lasts until the next clock. Does the middle of a bit fall before then? */
    line->place += line->bits_per_clock;
    if (line->place <= line->bit + 0.5)
        return -1;
    line->frame |= (unsigned)level << line->bit;
    line->busy = ++line->bit < FRAME_BITS;
    return line->busy ? -1 : (uint8_t)(line->frame >> 1);
}
