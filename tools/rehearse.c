/* Clocks a top for one VGA frame, so that the compiler can see which way its branches go. */
#include <string.h>

#include "sim/dut.h"

enum { CLOCKS = 800 * 525 };

/* The linker gives this name to the top's own factory. */
dut_factory rehearsed_top;

int main(void)
{
    struct dut *dut = rehearsed_top(1);
    uint8_t *clock = NULL, *uart_rx = NULL;
    for (const struct dut_port *port = dut->ports; port->name; port++) {
        if (port->is_input)
            *(uint8_t *)port->value = 0;
        if (strcmp(port->name, "oscillator") == 0)
            clock = port->value;
        if (strcmp(port->name, "uart_rx") == 0)
            uart_rx = port->value;
    }
    if (!clock || !uart_rx)
        return 1;

    dut->evaluate(dut);
    dut->hasten(dut, false);
    for (int edge = 0; edge < 2 * CLOCKS; edge++) {
        *clock = !*clock;
        *uart_rx = edge > CLOCKS || edge % 170 > 40; /* noise keeps the link awake, for a while */
        dut->evaluate(dut);
    }
    dut->destroy(dut);
    return 0;
}
