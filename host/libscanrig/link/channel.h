/* Exactly-once reads and writes over a wire that loses frames. docs/link.md has the reasoning. */
#ifndef HOST_LIBSCANRIG_LINK_CHANNEL_H
#define HOST_LIBSCANRIG_LINK_CHANNEL_H

#include "host/libscanrig/link/wire.h"

struct channel {
    struct wire wire;
    int baud;
    int number;     /* of the next request; -1 until a probe has found out */
    uint8_t probe;  /* the first byte of the latest probe */
    size_t window;  /* bytes that may be under way; it halves on a loss and grows back */
    int silence_ms; /* before a probe; it doubles with each, until one finds a loss */
    int losses;     /* from which it has recovered */
    bool is_lost;   /* the latest transfer failed with SCANRIG_LINK_LOST */
};

struct channel_transfer {
    uint8_t op; /* LINK_OP_... */
    uint32_t address;
    size_t size;
    uint8_t *into;       /* for a read */
    const uint8_t *from; /* for a write; one byte for a fill */
    /* The device takes or gives the next byte whatever the address, and may make the bus wait.
     * Such a read cannot be repeated: if a reply is lost, it ends early with `done` < `size`. */
    bool is_stream;
    void (*progress)(void *context, size_t done, size_t total);
    void *context;
    size_t done;
};

/* Finds the baud rate and checks the protocol version. `channel->wire` must be set up. */
bool channel_connect(struct channel *channel, struct scanrig_error *error);

bool channel_run(struct channel *channel, struct channel_transfer *transfer,
                 struct scanrig_error *error);

#endif
