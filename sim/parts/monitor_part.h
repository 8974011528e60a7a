/* A monitor as a part. VGA and DVI differ only in how they turn pins into pixels. */
#ifndef SIM_PARTS_MONITOR_PART_H
#define SIM_PARTS_MONITOR_PART_H

#include "sim/part.h"
#include "sim/parts/monitor.h"

struct monitor_part {
    struct part part;
    struct monitor monitor;
};

/* If the option was given, makes a zeroed part of `size` bytes that starts with the struct above.
 * `pin` is one that the profile must have. */
bool monitor_part_attach(const struct part_socket *socket, const char *option, const char *pin,
                         size_t size, struct part **part, struct scanrig_error *error);

#endif
