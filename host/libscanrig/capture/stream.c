/* Pictures from the usb-fifo profile. */
#include "host/libscanrig/capture/stream.h"

#include <stdlib.h>
#include <string.h>

#include "host/libscanrig/capture/camera.h"
#include "host/libscanrig/capture/fields.h"
#include "host/libscanrig/capture/fifo.h"

/* It gives up after this much of the rig's time with no bytes, or this many fields' worth of them
 * with no picture. Counting bytes lets a host that has paused catch up. */
enum { SILENCE_MS = 300, USELESS_FIELDS = 12, RECEIVE_MS = 20 };

struct stream {
    struct scanrig *rig;
    const struct plan *plan;
    struct transport *module;
    struct fields fields;
    bool has_picture;
    uint32_t last_number; /* of that picture's last field */
};

/* What has happened while waiting for one picture. */
struct patience {
    struct rig_wait silence;
    size_t received;
    long trailers, damaged; /* as they were at its start */
};

struct stream *stream_open(struct scanrig *rig, const struct plan *plan, const char *fifo,
                           struct scanrig_error *error)
{
    struct stream *stream = malloc(sizeof *stream);
    if (!stream) {
        error_no_memory(error);
        return NULL;
    }
    *stream = (struct stream){.rig = rig, .plan = plan};
    /* A program that was killed leaves its own stream running. */
    if (fields_init(&stream->fields, plan_bytes(plan) >> plan->woven, FIFO_PIECE_BYTES, error) &&
        display_stop_capture(rig, error))
        stream->module = fifo_open(fifo, error);
    if (stream->module)
        return stream;
    stream_close(stream);
    return NULL;
}

void stream_close(struct stream *stream)
{
    if (!stream)
        return;
    if (stream->module)
        stream->module->close(stream->module);
    fields_destroy(&stream->fields);
    free(stream);
}

static bool explain_failure(const struct stream *stream, const struct patience *patience,
                            struct scanrig_error *error)
{
    struct scanrig_signal signal;
    if (!scanrig_signal(stream->rig, &signal, error))
        return false;
    bool has_sound_trailers =
        stream->fields.trailers > patience->trailers && stream->fields.damaged == patience->damaged;
    if (!signal.locked || has_sound_trailers)
        return camera_explain_failure(stream->rig, error);
    if (patience->silence.expired) {
        error_set(error, "the rig has video, but nothing comes from its FIFO module %s",
                  stream->module->name);
        return error_hint(error, "Check the wires for CLKOUT, TXE# and WR#, and that this is the "
                                 "module that is wired to this rig.");
    }
    error_set(error, "no field comes whole from the FIFO module %s", stream->module->name);
    return error_hint(error,
                      "Check the data wires. Keep them all under 10 cm, with grounds among them.");
}

static bool receive(struct stream *stream, struct patience *patience, struct scanrig_error *error)
{
    const volatile sig_atomic_t *interrupt = stream->rig->options.interrupt;
    if (interrupt && *interrupt)
        return error_interrupted(error);
    long size = stream->module->receive(stream->module, fields_room(&stream->fields),
                                        FIFO_PIECE_BYTES, RECEIVE_MS);
    if (size < 0) {
        error_set_cause(error, SCANRIG_LINK_LOST, "lost the FIFO module %s: it was disconnected",
                        stream->module->name);
        return error_hint(error, "Check its USB cable, and repeat the command.");
    }
    stream->fields.size += size;
    patience->received += size;
    if (size)
        patience->silence = (struct rig_wait){.limit_ms = SILENCE_MS};
    if (patience->silence.expired ||
        patience->received > USELESS_FIELDS * stream->fields.field_bytes + FIFO_PIECE_BYTES)
        return explain_failure(stream, patience, error);
    return size || rig_wait_next(stream->rig, &patience->silence, error);
}

static bool next_field(struct stream *stream, struct patience *patience, struct field *field,
                       struct scanrig_error *error)
{
    while (!fields_next(&stream->fields, field))
        if (!receive(stream, patience, error))
            return false;
    return true;
}

static void copy_rows(const struct plan *plan, const struct field *field, uint8_t *stored)
{
    size_t row_bytes = plan_bytes(plan) / plan->height;
    const uint8_t *from = field->bytes;
    for (int row = plan->woven && field->is_lower; row < plan->height; row += 1 + plan->woven) {
        memcpy(stored + row * row_bytes, from, row_bytes);
        from += row_bytes;
    }
}

/* As in the frame store, pictures start with an upper field, and a weave adds the very next. */
bool stream_next(struct stream *stream, uint8_t *stored, struct scanrig_frame *frame,
                 struct scanrig_error *error)
{
    const struct plan *plan = stream->plan;
    struct patience patience = {
        {.limit_ms = SILENCE_MS}, 0, stream->fields.trailers, stream->fields.damaged};
    struct field field = {0};
    for (bool whole = false, has_upper = false; !whole; has_upper = !field.is_lower) {
        uint32_t previous = field.number;
        if (!next_field(stream, &patience, &field, error))
            return false;
        copy_rows(plan, &field, stored);
        whole = plan->woven ? has_upper && field.is_lower && field.number == previous + 1
                            : stream->has_picture || !field.is_lower;
    }
    if (stream->has_picture)
        frame->dropped += (long)((field.number - stream->last_number - 1) >> plan->woven);
    frame->damaged = stream->fields.damaged;
    stream->has_picture = true;
    stream->last_number = field.number;
    return true;
}
