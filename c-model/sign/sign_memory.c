/* The sign's RAM. */
#include "c-model/sign/sign_memory.h"

static int playlist_word(int word, bool which)
{
    return (2 * word + which) % SIGN_MEMORY_WORDS;
}

static int frame_word(int word, bool which)
{
    return SIGN_MEMORY_WORDS - 1 - (2 * word + which);
}

static void put_byte(struct sign_memory *memory, int at, uint8_t value)
{
    memory->bytes[at] = value;
    memory->written[at] = true;
}

static void read_word(struct sign_memory *memory, int word)
{
    memory->under_way[0].data = memory->bytes[2 * word] | memory->bytes[2 * word + 1] << 8;
    memory->under_way[0].known = memory->written[2 * word] && memory->written[2 * word + 1];
}

static void serve_host(struct sign_memory *memory)
{
    int offset = memory->in.bus_offset;
    bool whole = memory->in.store_select;
    int word = whole ? offset / 2 : playlist_word(offset / 2, !memory->playing);
    if (offset / 2 >= (whole ? SIGN_MEMORY_WORDS : SIGN_PLAYLIST_WORDS))
        return;
    if (memory->in.bus_write)
        put_byte(memory, 2 * word + offset % 2, memory->in.bus_wdata);
    else
        read_word(memory, word);
}

static void serve_player(struct sign_memory *memory)
{
    if (!memory->in.player_write) {
        read_word(memory, playlist_word(memory->in.player_word, memory->playing));
        return;
    }
    int word = frame_word(memory->in.player_word, !memory->front);
    put_byte(memory, 2 * word, memory->in.player_wdata);
    put_byte(memory, 2 * word + 1, memory->in.player_wdata >> 8);
}

void sign_memory_settle(struct sign_memory *memory)
{
    const struct sign_memory_access *done = &memory->under_way[SIGN_MEMORY_LATENCY - 1];
    memory->out.rdata = done->data;
    memory->out.known = done->known;
    memory->out.player_ready = done->owner == MEMORY_PLAYER;
    memory->out.bus_ready = done->owner == MEMORY_HOST;
    memory->out.bus_rdata = done->data >> 8 * (memory->in.bus_offset % 2);
    memory->out.bus_known = memory->out.bus_ready && done->known;
}

void sign_memory_step(struct sign_memory *memory)
{
    bool host_waits = memory->in.store_select || memory->in.playlist_select;
    bool player_waits = memory->in.player_valid;
    struct sign_memory_access *access = memory->under_way;
    for (int i = SIGN_MEMORY_LATENCY - 1; i >= 0; i--) {
        host_waits &= access[i].owner != MEMORY_HOST;
        player_waits &= access[i].owner != MEMORY_PLAYER;
        access[i] = i ? access[i - 1] : (struct sign_memory_access){0};
        if (access[i].owner == MEMORY_PLAYER && !memory->in.player_valid)
            access[i].owner = MEMORY_NOBODY;
    }

    if (memory->in.scan_read) {
        access->owner = MEMORY_SCANNER;
        read_word(memory, frame_word(memory->in.scan_word, memory->front));
    } else if (host_waits) {
        access->owner = MEMORY_HOST;
        serve_host(memory);
    } else if (player_waits) {
        access->owner = MEMORY_PLAYER;
        serve_player(memory);
    }
    memory->playing ^= memory->in.swap_playlists;
    memory->front ^= memory->in.swap_frames;
}
