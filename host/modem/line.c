/* Packets over a modem's call. A modem corrects the phone line's errors but not a serial port's, so
 * frames have a CRC, and everything from a lost one on is sent again. */
#include "host/modem/line.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "host/base/bytes.h"
#include "host/base/clock.h"

#define call_over(error, ...) error_set_cause(error, SCANRIG_LINK_LOST, __VA_ARGS__)

enum { VERSION = 1, FLAG = 0x7E, ESCAPE = 0x7D, FLIP = 0x20, XON = 0x11, XOFF = 0x13 };
enum { TURNAROUND_MS = 1000, KEEPALIVE_MS = 10000, SILENCE_MS = 45000 };

void line_init(struct line *line, struct modem *modem, packet_taker *take, void *context)
{
    int64_t now_ms = clock_now_ms();
    *line = (struct line){modem, take, context, .heard_ms = now_ms, .spoke_ms = now_ms};
}

static uint8_t count_open(const struct line *line)
{
    return line->queued - line->acknowledged;
}

bool line_has_room(const struct line *line)
{
    return count_open(line) < LINE_WINDOW;
}

void line_send(struct line *line, const struct packet *packet)
{
    if (!count_open(line))
        line->progress_ms = clock_now_ms();
    line->window[line->queued++ % LINE_WINDOW] = *packet;
}

static void encode(struct line *line, const struct packet *packet, uint8_t number)
{
    uint8_t frame[LINE_MOST_FRAME] = {VERSION << 4 | packet->kind, packet->channel, number,
                                      line->expected};
    size_t size = LINE_HEAD + packet->size;
    memcpy(frame + LINE_HEAD, packet->data, packet->size);
    bytes_put_le(frame + size, LINE_CHECK, crc32(0, frame, size));
    uint8_t *end = line->output;
    *end++ = FLAG;
    for (size_t i = 0; i < size + LINE_CHECK; i++) {
        bool is_special = memchr((uint8_t[]){FLAG, ESCAPE, XON, XOFF}, frame[i], 4);
        if (is_special)
            *end++ = ESCAPE;
        *end++ = is_special ? frame[i] ^ FLIP : frame[i];
    }
    *end++ = FLAG;
    line->output_size = end - line->output;
    line->output_done = 0;
    line->owes_ack = false;
    line->spoke_ms = clock_now_ms();
}

static bool has_output(const struct line *line)
{
    return line->output_done < line->output_size || line->sent != line->queued || line->owes_ack;
}

short line_events(const struct line *line)
{
    return POLLIN | (has_output(line) ? POLLOUT : 0);
}

static bool transmit(struct line *line, struct scanrig_error *error)
{
    while (has_output(line)) {
        if (line->output_done == line->output_size && line->sent != line->queued) {
            encode(line, &line->window[line->sent % LINE_WINDOW], line->sent);
            line->sent++;
        } else if (line->output_done == line->output_size) {
            encode(line, &(struct packet){.kind = PACKET_ACK}, 0);
        }
        ssize_t done = write(line->modem->port, line->output + line->output_done,
                             line->output_size - line->output_done);
        if (done <= 0)
            return errno == EAGAIN || errno == EINTR ||
                   call_over(error, "%s has gone", line->modem->path);
        line->output_done += done;
    }
    return true;
}

static void take_ack(struct line *line, uint8_t expected)
{
    uint8_t count = expected - line->acknowledged;
    if (!count || count > count_open(line))
        return;
    if ((uint8_t)(line->sent - line->acknowledged) < count)
        line->sent = expected;
    line->acknowledged = expected;
    line->progress_ms = clock_now_ms();
}

static bool take_frame(struct line *line, size_t size, struct scanrig_error *error)
{
    const uint8_t *frame = line->input;
    if (size < LINE_HEAD + LINE_CHECK || size > LINE_MOST_FRAME ||
        crc32(0, frame, size - LINE_CHECK) != bytes_get_le(frame + size - LINE_CHECK, LINE_CHECK))
        return true;
    if (frame[0] >> 4 != VERSION)
        return call_over(error, "the far end speaks version %d of the line's protocol, not %d",
                         frame[0] >> 4, VERSION);
    struct packet packet = {frame[0] & 0xF, frame[1], .size = size - LINE_HEAD - LINE_CHECK};
    line->heard_ms = clock_now_ms();
    take_ack(line, frame[3]);
    line->owes_ack |= packet.kind != PACKET_ACK;
    if (packet.kind != PACKET_ACK && frame[2] == line->expected) {
        line->expected++;
        memcpy(packet.data, frame + LINE_HEAD, packet.size);
        line->take(line->context, &packet);
    }
    return true;
}

/* The modem's words cannot be mistaken for data, which is encrypted. */
static bool take_byte(struct line *line, uint8_t byte, struct scanrig_error *error)
{
    memmove(line->tail, line->tail + 1, sizeof line->tail - 1);
    line->tail[sizeof line->tail - 1] = (char)byte;
    if (memcmp(line->tail, "\nNO CARRIER\r", sizeof line->tail) == 0)
        return call_over(error, "NO CARRIER: the call has ended");
    size_t size = line->input_size;
    if (byte == FLAG)
        line->input_size = 0;
    else if (byte != ESCAPE && size < sizeof line->input)
        line->input[line->input_size++] = line->is_escaped ? byte ^ FLIP : byte;
    line->is_escaped = byte == ESCAPE;
    return byte != FLAG || take_frame(line, size, error);
}

static bool receive(struct line *line, struct scanrig_error *error)
{
    uint8_t bytes[4096];
    ssize_t got = read(line->modem->port, bytes, sizeof bytes);
    if (got == 0 || (got < 0 && errno != EAGAIN && errno != EINTR))
        return call_over(error, "%s has gone", line->modem->path);
    for (ssize_t i = 0; i < got; i++)
        if (!take_byte(line, bytes[i], error))
            return false;
    return true;
}

/* An acknowledgement may wait behind a whole window that is coming the other way. */
static bool mind_timers(struct line *line, struct scanrig_error *error)
{
    int64_t now_ms = clock_now_ms();
    int window_ms = (LINE_WINDOW + 2) * LINE_MOST_FRAME * 10 * 1000 / line->modem->rate;
    if (count_open(line) && now_ms - line->progress_ms > TURNAROUND_MS + window_ms) {
        line->sent = line->acknowledged;
        line->progress_ms = now_ms;
    }
    line->owes_ack |= now_ms - line->spoke_ms > KEEPALIVE_MS;
    if (!modem_has_carrier(line->modem))
        return call_over(error, "NO CARRIER: the call has ended");
    return now_ms - line->heard_ms < SILENCE_MS ||
           call_over(error, "the far end has been silent for %d seconds", SILENCE_MS / 1000);
}

bool line_step(struct line *line, struct scanrig_error *error)
{
    return receive(line, error) && mind_timers(line, error) && transmit(line, error);
}
