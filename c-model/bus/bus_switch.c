/* Routes a bus cycle. */
#include "c-model/bus/bus_switch.h"

void bus_switch_init(struct bus_switch *bus, unsigned present)
{
    *bus = (struct bus_switch){.present = present};
}

void bus_switch_settle(struct bus_switch *bus)
{
    unsigned addressed = 1U << bus->in.bus_device & bus->present;
    unsigned answering = bus->in.device_ready & bus->present;
    bus->out.bus_absent = !addressed;
    bus->out.device_select = bus->in.bus_valid ? addressed & ~answering : 0;
    bus->out.bus_ready = answering;
    bus->out.bus_rdata = bus->in.device_rdata[bus->in.bus_device];
}
