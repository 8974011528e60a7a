/* The strict card of sim/, behind the I/O registers of a board. */
#include "tests/equivalence/card_socket.h"

#include <stdio.h>
#include <string.h>

#include "tests/equivalence/bench.h"

static uint8_t *reach(struct card_socket *socket, uint64_t block)
{
    socket->last_block = block;
    return socket->blocks[block % SOCKET_BLOCKS];
}

static bool read_block(void *context, uint64_t block, uint32_t count, uint8_t *data,
                       struct scanrig_error *error)
{
    (void)error;
    memcpy(data, reach(context, block), BLOCK_SIZE);
    return count == 1;
}

static bool write_block(void *context, uint64_t block, uint32_t count, const uint8_t *data,
                        struct scanrig_error *error)
{
    (void)error;
    memcpy(reach(context, block), data, BLOCK_SIZE);
    return count == 1;
}

void card_socket_insert(struct card_socket *socket, struct sd_config config, uint64_t block_count)
{
    if (!socket->medium.name)
        for (int block = 0; block < SOCKET_BLOCKS; block++)
            for (int at = 0; at < BLOCK_SIZE; at++)
                socket->blocks[block][at] = bench_random(256);
    socket->medium = (struct block_device){"bench", block_count, .context = socket,
                                           .read = read_block, .write = write_block};
    socket->miso = true;
    config.clock_hz = SOCKET_CLOCK_HZ;
    config.medium = &socket->medium;
    struct scanrig_error error;
    EXPECT(sd_card_init(&socket->card, &config, &error));
}

bool card_socket_clock(struct card_socket *socket, bool cs_n, bool sck, bool mosi)
{
    bool caught = socket->miso;
    socket->miso = sd_pins_clock(&socket->card, cs_n, sck, mosi);
    if (socket->card.violation[0])
        puts(socket->card.violation);
    EXPECT(!socket->card.violation[0]);
    return caught;
}
