/* A delay of 2 to 31 clocks. */
#include "c-model/filter/delay_line.h"

void delay_line_step(struct delay_line *line)
{
    line->steady_clocks = line->length == line->in.length ? line->steady_clocks + 1 : 0;
    line->length = line->in.length;
    line->history[line->clocks++ % DELAY_LINE_RING] = line->in.in;
    line->out.out = line->history[(line->clocks - line->length) % DELAY_LINE_RING];
    line->out.known = line->steady_clocks >= DELAY_LINE_RING;
}

void delay_line_push(struct delay_line *line, int length, int32_t value)
{
    line->in.length = length;
    line->in.in = value;
    delay_line_step(line);
}
