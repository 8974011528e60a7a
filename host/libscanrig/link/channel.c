/* Exactly-once reads and writes over a wire that loses frames.
 *
 * Many requests are under way at once. At the first sign of trouble no more are sent, and a probe
 * asks the rig which number is due: all before it have run, and none from it on ever will. */
#include "host/libscanrig/link/channel.h"

#include <string.h>
#include <unistd.h>

#include "host/base/bytes.h"
#include "host/base/clock.h"
#include "link_map.h"

enum {
    MOST_UNDER_WAY = 32,
    LEAST_WINDOW = 32,
    MOST_WINDOW = 8192,
    STREAM_WINDOW = LINK_BUFFER_BYTES * 3 / 4, /* so that the rig can hold them all, with heads */
    MOST_FILL = 0xFFFF,
    FIRST_SILENCE_MS = 40, /* before a probe */
    MOST_SILENCE_MS = 320,
};

struct exchange {
    struct channel *channel;
    struct channel_transfer *transfer;
    size_t sent;                  /* bytes of the transfer that have been asked for */
    size_t sizes[MOST_UNDER_WAY]; /* of the requests under way, the oldest first */
    int count;
    bool probing, cut_short;
};

static void start_probe(struct channel *channel)
{
    channel->probe = (channel->probe + 1) | LINK_NUMBERS;
    wire_queue(&channel->wire, &channel->probe, 1);
}

/* This reply is the same in every version of the link: the probe, the version, the number due. */
static bool is_probe_reply(const struct channel *channel)
{
    const struct frame_reader *reply = &channel->wire.reader;
    return reply->size >= 4 && reply->content[0] == channel->probe;
}

static bool accept_greeting(struct channel *channel, struct scanrig_error *error)
{
    const uint8_t *reply = channel->wire.reader.content;
    if (reply[1] == LINK_VERSION) {
        channel->number = reply[2] % LINK_NUMBERS;
        return true;
    }
    error_set_cause(error, SCANRIG_WRONG_VERSION,
                    "the rig at %s speaks protocol version %d, and this program version %d",
                    channel->wire.transport->name, reply[1], LINK_VERSION);
    return error_hint(error, reply[1] > LINK_VERSION
                                 ? "Update scanrig, or load its own bitstream with 'scanrig flash'."
                                 : "Load the current bitstream with 'scanrig flash'.");
}

/* Probes until the rig answers, which leaves `channel->number` set, or for about `wait_ms`. */
static bool greet(struct channel *channel, int wait_ms, struct scanrig_error *error)
{
    struct wire *wire = &channel->wire;
    start_probe(channel);
    for (int until = wire->waited_ms + wait_ms; wire->waited_ms < until;) {
        enum frame_event event;
        /* Fewer probes in a longer wait, or they pile up before a very slow rig. */
        if (!wire_await(wire, MAX(wait_ms / 8, FIRST_SILENCE_MS), &event, error))
            return false;
        if (event == FRAME_INTACT && is_probe_reply(channel))
            return accept_greeting(channel, error);
        if (event == FRAME_NONE)
            wire_queue(wire, &channel->probe, 1);
    }
    return true;
}

static bool explain_silence(const struct wire *wire, struct scanrig_error *error)
{
    if (wire->waited_ms < wire->timeout_ms)
        return false;
    error_set_cause(error, SCANRIG_NOT_FOUND, "no rig answers at %s", wire->transport->name);
    return error_hint(error, "Load a bitstream with 'scanrig flash BOARD'. On an iCEBreaker, "
                             "the rig is the second of the two serial ports.");
}

/* Greets at each baud rate that the device has, until the rig answers. */
static bool try_each_rate(struct channel *channel, int wait_ms, struct scanrig_error *error)
{
    struct transport *transport = channel->wire.transport;
    channel->baud = 0;
    for (const int *baud = transport->bauds; *baud && channel->number < 0; baud++) {
        if (!transport->set_baud(transport, *baud))
            continue;
        channel->baud = *baud;
        if (!greet(channel, wait_ms, error))
            return explain_silence(&channel->wire, error);
    }
    if (channel->baud)
        return true;
    error_set_cause(error, SCANRIG_NOT_FOUND, "%s cannot be set to a rig's baud rate",
                    transport->name);
    return error_hint(error, "Check that it is the board, and that it is still plugged in.");
}

bool channel_connect(struct channel *channel, struct scanrig_error *error)
{
    channel->number = -1;
    channel->window = MOST_WINDOW;
    channel->silence_ms = FIRST_SILENCE_MS;
    channel->probe = (uint8_t)(clock_now_ms() + getpid()); /* unlike an earlier program's */

    /* Each round is longer, in case the rig is only slow. */
    for (int wait_ms = 2 * FIRST_SILENCE_MS; channel->number < 0;
         wait_ms = MIN(2 * wait_ms, channel->wire.timeout_ms))
        if (!try_each_rate(channel, wait_ms, error))
            return false;
    return true;
}

static int oldest_number(const struct exchange *exchange)
{
    return (exchange->channel->number + LINK_NUMBERS - exchange->count) % LINK_NUMBERS;
}

/* How many requests lie between the oldest one under way and this number. */
static int distance_to(const struct exchange *exchange, int number)
{
    return (number + LINK_NUMBERS - oldest_number(exchange)) % LINK_NUMBERS;
}

static bool queue_request(struct exchange *exchange, size_t size)
{
    const struct channel_transfer *transfer = exchange->transfer;
    uint8_t content[FRAME_MOST_CONTENT] = {exchange->channel->number, transfer->op};
    bytes_put_le(content + 2, 3, transfer->address + (transfer->is_stream ? 0 : exchange->sent));
    size_t length = 5;
    if (transfer->op == LINK_OP_WRITE) {
        memcpy(content + length, transfer->from + exchange->sent, size);
        length += size;
    } else {
        bytes_put_le(content + length, 2, size);
        length += 2;
    }
    if (transfer->op == LINK_OP_FILL)
        content[length++] = transfer->from[0];
    return wire_queue(&exchange->channel->wire, content, length);
}

static void fill_window(struct exchange *exchange)
{
    struct channel *channel = exchange->channel;
    const struct channel_transfer *transfer = exchange->transfer;
    size_t window = channel->window, piece = MIN(window / 2, FRAME_MOST_DATA);
    if (transfer->is_stream && transfer->op == LINK_OP_WRITE)
        window = MIN(window, STREAM_WINDOW);
    if (transfer->op == LINK_OP_FILL)
        window = piece = MOST_FILL;

    while (exchange->count < MOST_UNDER_WAY && exchange->sent < transfer->size) {
        size_t size = MIN(piece, transfer->size - exchange->sent);
        if (exchange->sent - transfer->done + size > window || !queue_request(exchange, size))
            return;
        exchange->sizes[exchange->count++] = size;
        exchange->sent += size;
        channel->number = (channel->number + 1) % LINK_NUMBERS;
    }
}

static void retire_oldest(struct exchange *exchange)
{
    struct channel_transfer *transfer = exchange->transfer;
    transfer->done += exchange->sizes[0];
    memmove(exchange->sizes, exchange->sizes + 1, --exchange->count * sizeof *exchange->sizes);
    exchange->channel->wire.waited_ms = exchange->channel->wire.damaged = 0;
    if (transfer->progress)
        transfer->progress(transfer->context, transfer->done, transfer->size);
}

static bool accept_reply(struct exchange *exchange, struct scanrig_error *error)
{
    struct channel *channel = exchange->channel;
    struct channel_transfer *transfer = exchange->transfer;
    const struct frame_reader *reply = &channel->wire.reader;
    size_t expected = transfer->op == LINK_OP_READ ? exchange->sizes[0] : 0;
    uint8_t result = reply->content[reply->size - 1];
    if (result == LINK_RESULT_NO_DEVICE)
        return error_set_cause(error, SCANRIG_UNSUPPORTED, "this rig has nothing at address 0x%06x",
                               transfer->address);
    if (result != LINK_RESULT_DONE || reply->size != expected + 2)
        return error_set(error, "the rig did not understand a command (result %d)", result);
    if (expected)
        memcpy(transfer->into + transfer->done, reply->content + 1, expected);
    channel->window = MIN(channel->window + channel->window / 16, MOST_WINDOW);
    retire_oldest(exchange);
    return true;
}

static void note_loss(struct channel *channel)
{
    channel->window = MAX(channel->window / 2, LEAST_WINDOW);
    channel->silence_ms = FIRST_SILENCE_MS;
    channel->losses++;
}

/* Writes that ran are done though their replies were lost. Reads are asked for anew. */
static bool resume(struct exchange *exchange, int due, struct scanrig_error *error)
{
    struct channel *channel = exchange->channel;
    struct channel_transfer *transfer = exchange->transfer;
    int ran = distance_to(exchange, due);
    if (ran > exchange->count) {
        error_set_cause(error, SCANRIG_LINK_LOST, "the rig restarted during a transfer");
        return error_hint(error, "Check its power, and run the command again.");
    }
    if (exchange->count)
        note_loss(channel);
    exchange->cut_short = transfer->op == LINK_OP_READ && transfer->is_stream && ran > 0;
    while (transfer->op != LINK_OP_READ && ran--)
        retire_oldest(exchange);
    exchange->count = 0;
    exchange->sent = transfer->done;
    exchange->probing = false;
    channel->number = due;
    return true;
}

static void suspect_loss(struct exchange *exchange)
{
    if (!exchange->probing)
        start_probe(exchange->channel);
    exchange->probing = true;
}

static bool take_frame(struct exchange *exchange, struct scanrig_error *error)
{
    const struct frame_reader *reply = &exchange->channel->wire.reader;
    int number = reply->content[0];
    if (exchange->probing && is_probe_reply(exchange->channel))
        return resume(exchange, reply->content[2] % LINK_NUMBERS, error);
    if (number >= LINK_NUMBERS || distance_to(exchange, number) >= exchange->count)
        return true; /* a repeat, or the answer to an earlier probe */
    if (distance_to(exchange, number) == 0 &&
        reply->content[reply->size - 1] != LINK_RESULT_NOT_RUN)
        return accept_reply(exchange, error);
    suspect_loss(exchange);
    return true;
}

static bool run_exchange(struct exchange *exchange, struct scanrig_error *error)
{
    struct channel *channel = exchange->channel;
    struct wire *wire = &channel->wire;
    while (exchange->transfer->done < exchange->transfer->size && !exchange->cut_short) {
        /* Replies that have come together are answered together, with one system call. */
        if (!exchange->probing && !(exchange->count && wire_has_frame(wire)))
            fill_window(exchange);
        enum frame_event event;
        if (!wire_await(wire, channel->silence_ms, &event, error))
            return false;
        if (event == FRAME_INTACT && !take_frame(exchange, error))
            return false;
        /* What was lost or damaged may be the probe's own reply, so the probe is repeated. */
        if (event != FRAME_INTACT && exchange->probing)
            wire_queue(wire, &channel->probe, 1);
        else if (event != FRAME_INTACT)
            suspect_loss(exchange);
        /* A probe empties the line, so a rig that turns out to be only slow is given longer. */
        if (event == FRAME_NONE)
            channel->silence_ms = MIN(2 * channel->silence_ms, MOST_SILENCE_MS);
    }
    return true;
}

static bool find_number(struct channel *channel, struct scanrig_error *error)
{
    while (channel->number < 0)
        if (!greet(channel, channel->wire.timeout_ms, error))
            return false;
    return true;
}

bool channel_run(struct channel *channel, struct channel_transfer *transfer,
                 struct scanrig_error *error)
{
    struct exchange exchange = {.channel = channel, .transfer = transfer};
    channel->wire.waited_ms = channel->wire.damaged = 0;
    transfer->done = 0;
    bool ran = find_number(channel, error) && run_exchange(&exchange, error);
    channel->is_lost = !ran && error->cause == SCANRIG_LINK_LOST;
    if (!ran)
        channel->number = -1; /* how far the rig got is unknown */
    return ran;
}
