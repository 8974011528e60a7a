/* Packets over a modem's call, each delivered once and in order. docs/modem.md has the format. */
#ifndef HOST_MODEM_LINE_H
#define HOST_MODEM_LINE_H

#include "host/modem/hayes.h"

enum { LINE_MOST_DATA = 384, LINE_WINDOW = 8, LINE_HEAD = 4, LINE_CHECK = 4 };
enum { LINE_MOST_FRAME = LINE_HEAD + LINE_MOST_DATA + LINE_CHECK };

enum packet_kind { PACKET_ACK, PACKET_OPEN, PACKET_DATA, PACKET_CLOSE };

struct packet {
    enum packet_kind kind;
    uint8_t channel;
    size_t size;
    uint8_t data[LINE_MOST_DATA];
};

typedef void packet_taker(void *context, const struct packet *packet);

struct line {
    struct modem *modem;
    packet_taker *take;
    void *context;

    struct packet window[LINE_WINDOW];
    uint8_t acknowledged, sent, queued; /* numbers of packets, in this order; they wrap */
    uint8_t expected;
    bool owes_ack;
    int64_t heard_ms, spoke_ms, progress_ms;

    uint8_t output[2 * LINE_MOST_FRAME + 2], input[LINE_MOST_FRAME + 1];
    size_t output_size, output_done, input_size;
    bool is_escaped;
    char tail[12]; /* the last bytes heard */
};

void line_init(struct line *line, struct modem *modem, packet_taker *take, void *context);

bool line_has_room(const struct line *line);
/* Only if there is room. */
void line_send(struct line *line, const struct packet *packet);

/* What to poll the modem's port for. */
short line_events(const struct line *line);
/* Moves what can be moved without waiting. Fails, with SCANRIG_LINK_LOST, when the call is over. */
bool line_step(struct line *line, struct scanrig_error *error);

#endif
