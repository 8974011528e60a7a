/* Frames over a transport, and the patience that a call has left. */
#include "host/libscanrig/link/wire.h"

#include <string.h>

#include "host/base/bytes.h"
#include "host/base/clock.h"

enum { LONGEST_WAIT_MS = 20 }; /* in one system call: how soon Ctrl-C is seen */

bool wire_queue(struct wire *wire, const uint8_t *content, size_t size)
{
    if (wire->queued + 1 + FRAME_MOST_ON_WIRE > sizeof wire->queue)
        return false;
    /* A zero first ends any noise that the rig has picked up while the line was idle. */
    if (wire->queued == 0)
        wire->queue[wire->queued++] = 0;
    wire->queued += frame_encode(content, size, wire->queue + wire->queued);
    return true;
}

bool wire_has_frame(const struct wire *wire)
{
    return memchr(wire->input + wire->input_taken, 0, wire->input_size - wire->input_taken);
}

static bool check_patience(const struct wire *wire, struct scanrig_error *error)
{
    const char *name = wire->transport->name;
    if (wire->interrupt && *wire->interrupt)
        return error_interrupted(error);
    if (wire->waited_ms < wire->timeout_ms)
        return true;
    if (wire->damaged > 2) {
        error_set_cause(error, SCANRIG_LINK_LOST, "nothing but damaged data from %s for %g s", name,
                        wire->timeout_ms / 1000.0);
        return error_hint(error, "Try a shorter cable, or another USB port with no hub.");
    }
    error_set_cause(error, SCANRIG_LINK_LOST, "the rig at %s stopped answering for %g s", name,
                    wire->timeout_ms / 1000.0);
    return error_hint(error, "Check its cable and power, and run the command again.");
}

/* Never waits to send while the rig may be waiting to be read. */
static bool move_bytes(struct wire *wire, int wait_ms, struct scanrig_error *error)
{
    struct transport *transport = wire->transport;
    long sent = wire->queued ? transport->send(transport, wire->queue, wire->queued) : 0;
    if (sent > 0) {
        wire->queued -= sent;
        memmove(wire->queue, wire->queue + sent, wire->queued);
    }
    long received = sent < 0 ? -1
                             : transport->receive(transport, wire->input, sizeof wire->input,
                                                  wire->queued ? 1 : wait_ms);
    if (received < 0) {
        error_set_cause(error, SCANRIG_LINK_LOST, "lost the link to %s: it was disconnected",
                        transport->name);
        return error_hint(error, "Check the USB cable, plug it in again and repeat the command.");
    }
    wire->input_taken = 0;
    wire->input_size = received;
    return true;
}

bool wire_await(struct wire *wire, int wait_ms, enum frame_event *event,
                struct scanrig_error *error)
{
    *event = FRAME_NONE;
    for (int waited = 0;;) {
        while (wire->input_taken < wire->input_size && *event == FRAME_NONE)
            *event = frame_reader_take(&wire->reader, wire->input[wire->input_taken++]);
        wire->damaged += *event == FRAME_DAMAGED;
        if (*event != FRAME_NONE || waited >= wait_ms)
            return true;

        int64_t start = clock_now_ms();
        if (!check_patience(wire, error) ||
            !move_bytes(wire, MIN(wait_ms - waited, LONGEST_WAIT_MS), error))
            return false;
        int spent = (int)MIN(clock_now_ms() - start, 2 * LONGEST_WAIT_MS);
        waited += spent;
        wire->waited_ms += spent;
    }
}
