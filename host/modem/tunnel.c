/* Many connections through one call. They take turns, a packet each. */
#include "host/modem/tunnel.h"

#include <errno.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include "host/modem/line.h"

enum { CHANNELS = 32, STEP_MS = 100 };

/* A channel is free again once each end has told the other that it is closed. */
struct channel {
    int socket; /* -1 once it is closed at this end */
    bool must_tell, must_hear;
};

struct tunnel {
    const struct tunnel_options *options;
    struct line line;
    struct channel channels[CHANNELS];
    int turn;
};

static void close_socket(struct channel *channel)
{
    if (channel->socket >= 0)
        close(channel->socket);
    channel->socket = -1;
}

/* A socket's buffer holds a minute of the line, so one that is full has a reader that has gone. */
static void take_packet(void *context, const struct packet *packet)
{
    struct tunnel *tunnel = context;
    const struct tunnel_options *options = tunnel->options;
    if (packet->channel >= CHANNELS)
        return;
    struct channel *channel = &tunnel->channels[packet->channel];
    if (packet->kind == PACKET_OPEN && options->connect) {
        close_socket(channel);
        *channel = (struct channel){options->connect(options->context), true, true};
    } else if (packet->kind == PACKET_CLOSE) {
        close_socket(channel);
        channel->must_hear = false;
    } else if (packet->kind == PACKET_DATA && channel->socket >= 0 &&
               send(channel->socket, packet->data, packet->size, MSG_NOSIGNAL) !=
                   (ssize_t)packet->size) {
        close_socket(channel);
    }
}

static int find_free(const struct tunnel *tunnel)
{
    for (int i = 0; i < CHANNELS; i++)
        if (!tunnel->channels[i].must_tell && !tunnel->channels[i].must_hear)
            return i;
    return -1;
}

static bool can_accept(const struct tunnel *tunnel)
{
    return tunnel->options->listener >= 0 && line_has_room(&tunnel->line) && find_free(tunnel) >= 0;
}

static void accept_client(struct tunnel *tunnel)
{
    int number = find_free(tunnel);
    int socket = accept4(tunnel->options->listener, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (socket < 0)
        return;
    tunnel->channels[number] = (struct channel){socket, true, true};
    line_send(&tunnel->line, &(struct packet){.kind = PACKET_OPEN, .channel = number});
}

static void forward(struct tunnel *tunnel, int number)
{
    struct channel *channel = &tunnel->channels[number];
    struct packet packet = {.kind = PACKET_DATA, .channel = number};
    if (!channel->must_tell)
        return;
    ssize_t got = channel->socket < 0 ? 0 : read(channel->socket, packet.data, sizeof packet.data);
    if (got < 0 && (errno == EAGAIN || errno == EINTR))
        return;
    if (got > 0) {
        packet.size = got;
    } else {
        close_socket(channel);
        channel->must_tell = false;
        packet.kind = PACKET_CLOSE;
    }
    line_send(&tunnel->line, &packet);
}

static void await_work(const struct tunnel *tunnel)
{
    struct pollfd watched[2 + CHANNELS] = {
        {tunnel->line.modem->port, line_events(&tunnel->line), 0},
        {can_accept(tunnel) ? tunnel->options->listener : -1, POLLIN, 0},
    };
    for (int i = 0; i < CHANNELS; i++)
        watched[2 + i] = (struct pollfd){tunnel->channels[i].socket, POLLIN, 0};
    poll(watched, line_has_room(&tunnel->line) ? 2 + CHANNELS : 2, STEP_MS);
}

void tunnel_run(struct modem *modem, const struct tunnel_options *options,
                struct scanrig_error *error)
{
    struct tunnel tunnel = {.options = options};
    line_init(&tunnel.line, modem, take_packet, &tunnel);
    for (int i = 0; i < CHANNELS; i++)
        tunnel.channels[i].socket = -1;
    while ((!*modem->interrupt || error_interrupted(error)) &&
           (!options->check || options->check(options->context, error)) &&
           line_step(&tunnel.line, error)) {
        if (can_accept(&tunnel))
            accept_client(&tunnel);
        for (int i = 0; i < CHANNELS && line_has_room(&tunnel.line); i++)
            forward(&tunnel, tunnel.turn = (tunnel.turn + 1) % CHANNELS);
        await_work(&tunnel);
    }
    for (int i = 0; i < CHANNELS; i++)
        close_socket(&tunnel.channels[i]);
}
