/* For the card's benches: the strict card of sim/, behind the I/O registers of a board. */
#ifndef TESTS_EQUIVALENCE_CARD_SOCKET_H
#define TESTS_EQUIVALENCE_CARD_SOCKET_H

#include "sim/parts/sd_card.h"

/* A slow clock makes the 400 kHz of start-up cheap to simulate. */
enum { SOCKET_CLOCK_HZ = 1600000, SOCKET_BLOCKS = 1024 };

struct card_socket {
    struct sd_card card;
    struct block_device medium;
    uint8_t blocks[SOCKET_BLOCKS][BLOCK_SIZE]; /* a larger card has them again and again */
    uint64_t last_block;                       /* that the card read or wrote */
    bool miso;                                 /* at the pin */
};

/* A card of random bytes. The clock and the medium of `config` are filled in. */
void card_socket_insert(struct card_socket *socket, struct sd_config config, uint64_t block_count);

/* Takes the design's outputs before an edge, and returns its MISO input after it. Fails the bench
 * if the card has a complaint. */
bool card_socket_clock(struct card_socket *socket, bool cs_n, bool sck, bool mosi);

#endif
