/* Routes a bus cycle to one of sixteen devices. */
#ifndef C_MODEL_BUS_BUS_SWITCH_H
#define C_MODEL_BUS_BUS_SWITCH_H

#include "c-model/model.h"

enum { BUS_SWITCH_DEVICES = 16 };

struct bus_switch {
    struct {
        bool bus_valid;
        uint8_t bus_device, device_rdata[BUS_SWITCH_DEVICES];
        uint16_t device_ready;
    } in;
    struct {
        bool bus_ready, bus_absent;
        uint8_t bus_rdata;
        uint16_t device_select;
    } out;
    unsigned present; /* a bit for each device */
};

void bus_switch_init(struct bus_switch *bus, unsigned present);
void bus_switch_settle(struct bus_switch *bus);

#endif
