/* A device's settings and status on the bus. */
#include "c-model/bus/register_file.h"

#include <string.h>

void register_file_init(struct register_file *file, const uint8_t *defaults, int settings_bytes,
                        int status_bytes)
{
    *file = (struct register_file){.settings_bytes = settings_bytes, .status_bytes = status_bytes};
    memcpy(file->out.settings, defaults, settings_bytes);
}

void register_file_step(struct register_file *file)
{
    int offset = file->in.bus_offset, in_status = offset - LINK_STATUS_OFFSET;
    file->out.bus_ready = file->in.bus_select;
    file->out.written = 0;
    if (!file->in.bus_select)
        return;
    if (offset < file->settings_bytes)
        file->out.bus_rdata = file->out.settings[offset] & file->read_back[offset];
    else if (in_status >= 0 && in_status < file->status_bytes)
        file->out.bus_rdata = file->in.status[in_status];
    else
        file->out.bus_rdata = 0;

    if (file->in.bus_write && offset < file->settings_bytes) {
        file->out.settings[offset] = file->in.bus_wdata;
        file->out.written = 1U << offset;
    }
}
