/* Counts time and link errors. */
#include "c-model/rig/health.h"

void health_init(struct health *health, int clock_hz)
{
    *health = (struct health){.tick_clocks = clock_hz / 100};
}

void health_step(struct health *health)
{
    health->out.uptime += health->out.tick;
    health->out.heartbeat = health->out.uptime % 128 >= 64;
    health->out.link_errors += health->in.link_error;
    health->out.tick = ++health->clocks % health->tick_clocks == 0;
}
