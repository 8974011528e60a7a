/* What parts have in common. */
#include "sim/part.h"

#include <string.h>

uint8_t *part_pin(const struct part_socket *socket, const char *name)
{
    for (const struct dut_port *port = socket->dut->ports; port->name; port++)
        if (strcmp(port->name, name) == 0)
            return port->value;
    return NULL;
}

bool part_require_pin(const struct part_socket *socket, const char *name, const char *option,
                      struct scanrig_error *error)
{
    return part_pin(socket, name) ||
           error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                           "the %s profile of the %s has no pins for --%s", socket->board->profile,
                           socket->board->name, option);
}
