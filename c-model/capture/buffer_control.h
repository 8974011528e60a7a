/* Decides which fields are written, and to which of two buffers. */
#ifndef C_MODEL_CAPTURE_BUFFER_CONTROL_H
#define C_MODEL_CAPTURE_BUFFER_CONTROL_H

#include "c-model/model.h"

struct buffer_control {
    struct {
        bool restart, running, live, weave, two, take, field_start, whole, locked, lower, rows_done;
        uint8_t reading;
    } in;
    struct {
        bool writing, begin_field, back, front, complete;
    } out;
    bool on_lower;
};

void buffer_control_settle(struct buffer_control *control);
void buffer_control_step(struct buffer_control *control);

#endif
