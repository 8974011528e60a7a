/* A monitor as a part. */
#include "sim/parts/monitor_part.h"

#include <stdlib.h>

#include "sim/options.h"

static struct monitor *monitor_of(struct part *part)
{
    return &((struct monitor_part *)part)->monitor;
}

static void wind_down(struct part *part)
{
    monitor_wind_down(monitor_of(part));
}

static bool is_done(struct part *part)
{
    return monitor_is_done(monitor_of(part));
}

static bool finish(struct part *part, struct scanrig_error *error)
{
    return monitor_finish(monitor_of(part), error);
}

static void destroy(struct part *part)
{
    monitor_destroy(monitor_of(part));
    free(part);
}

bool monitor_part_attach(const struct part_socket *socket, const char *option, const char *pin,
                         size_t size, struct part **part, struct scanrig_error *error)
{
    if (!options_text(option))
        return true;
    if (!part_require_pin(socket, pin, option, error))
        return false;
    *part = calloc(1, size);
    if (!*part)
        return error_no_memory(error);
    **part = (struct part){
        .wind_down = wind_down, .is_done = is_done, .finish = finish, .destroy = destroy};
    return monitor_init(monitor_of(*part), options_text(option), socket->clock_hz, error);
}
