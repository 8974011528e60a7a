/* Two playlists and two frames in one RAM, which serves one access a clock: the scanner first, then
 * the host, then the player. */
#ifndef C_MODEL_SIGN_SIGN_MEMORY_H
#define C_MODEL_SIGN_SIGN_MEMORY_H

#include "c-model/sign/sign_format.h"

enum { SIGN_MEMORY_WORDS = 65536, SIGN_MEMORY_LATENCY = 3 };

struct sign_memory {
    struct {
        bool swap_playlists, swap_frames, scan_read, player_valid, player_write;
        bool store_select, playlist_select, bus_write;
        uint16_t scan_word, player_word, player_wdata;
        uint32_t bus_offset;
        uint8_t bus_wdata;
    } in;
    struct {
        uint16_t rdata;
        uint8_t bus_rdata;
        bool player_ready, bus_ready;
        bool known, bus_known; /* a read of what has been written */
    } out;
    bool playing, front; /* which of each pair */
    uint8_t bytes[2 * SIGN_MEMORY_WORDS];
    bool written[2 * SIGN_MEMORY_WORDS];
    struct sign_memory_access {
        enum { MEMORY_NOBODY, MEMORY_SCANNER, MEMORY_HOST, MEMORY_PLAYER } owner;
        uint16_t data;
        bool known;
    } under_way[SIGN_MEMORY_LATENCY]; /* the newest first */
};

void sign_memory_settle(struct sign_memory *memory);
void sign_memory_step(struct sign_memory *memory);

#endif
