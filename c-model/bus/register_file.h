/* A device's settings and status on the bus. */
#ifndef C_MODEL_BUS_REGISTER_FILE_H
#define C_MODEL_BUS_REGISTER_FILE_H

#include "c-model/model.h"

enum { REGISTER_FILE_MOST = 32 };

struct register_file {
    struct {
        bool bus_select, bus_write;
        uint8_t bus_offset, bus_wdata, status[REGISTER_FILE_MOST];
    } in;
    struct {
        bool bus_ready;
        uint8_t bus_rdata, settings[REGISTER_FILE_MOST];
        uint32_t written;
    } out;
    int settings_bytes, status_bytes;
    uint8_t read_back[REGISTER_FILE_MOST]; /* the bits of the settings that can be read */
};

void register_file_init(struct register_file *file, const uint8_t *defaults, int settings_bytes,
                        int status_bytes);
void register_file_step(struct register_file *file);

#endif
