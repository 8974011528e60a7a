/* The sign's RAM. */
#include "c-model/sign/sign_memory.h"

#include <string.h>

#include "tests/equivalence/bench.h"

static struct sign_memory model;

static const struct bench_port ports[] = {IN(swap_playlists),
                                          IN(swap_frames),
                                          IN(scan_read),
                                          IN(scan_word),
                                          IN(player_valid),
                                          IN(player_write),
                                          IN(player_word),
                                          IN(player_wdata),
                                          IN(store_select),
                                          IN(playlist_select),
                                          IN(bus_write),
                                          IN(bus_offset),
                                          IN(bus_wdata),
                                          OUT_WHEN(rdata, known),
                                          OUT(player_ready),
                                          OUT(bus_ready),
                                          OUT_WHEN(bus_rdata, bus_known),
                                          {0}};

static void init(void)
{
    memset(&model, 0, sizeof model);
}

static void settle(void)
{
    sign_memory_settle(&model);
}

static void step(void)
{
    sign_memory_step(&model);
}

/* Holds an input for one access, and returns what it read. */
static int access_with(bool *input)
{
    *input = true;
    bench_run(SIGN_MEMORY_LATENCY);
    bench_settle();
    int data = model.out.rdata;
    *input = false;
    bench_run(SIGN_MEMORY_LATENCY);
    return data;
}

static void send_word(int word, int value)
{
    model.in.bus_write = true;
    for (int half = 0; half < 2; half++) {
        model.in.bus_offset = 2 * word + half;
        model.in.bus_wdata = value >> 8 * half;
        access_with(&model.in.playlist_select);
    }
}

static int use_word(int word, bool write, int value)
{
    model.in.player_word = word;
    model.in.player_write = write;
    model.in.player_wdata = value;
    return access_with(&model.in.player_valid);
}

static void pulse(bool *input)
{
    *input = true;
    bench_clock();
    *input = false;
}

static void each_pair_changes_only_at_its_swap(void)
{
    const int last = SIGN_PLAYLIST_WORDS - 1;
    model.in.scan_word = SIGN_FRAME_WORDS - 1; /* which lies next to it */
    for (int round = 1; round <= 3; round++) {
        use_word(model.in.scan_word, true, 0x1100 * round);
        send_word(last, 0x0101 * round);
        send_word(last + 1, 0xDEAD);
        EXPECT(round == 1 || use_word(last, false, 0) == 0x0101 * (round - 1));
        EXPECT(round == 1 || access_with(&model.in.scan_read) == 0x1100 * (round - 1));
        pulse(&model.in.swap_playlists);
        pulse(&model.in.swap_frames);
        EXPECT_EQUAL(use_word(last, false, 0), 0x0101 * round);
        EXPECT_EQUAL(access_with(&model.in.scan_read), 0x1100 * round);
    }
}

static uint32_t near_an_end(uint32_t size)
{
    return bench_one_in(8) ? bench_random(size) : bench_random(32) + bench_random(2) * (size - 32);
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 100000; clock++) {
        bench_settle();
        model.in.scan_read = !model.in.scan_read && bench_one_in(2);
        model.in.scan_word = near_an_end(SIGN_FRAME_WORDS);
        model.in.swap_frames = bench_one_in(100);
        model.in.swap_playlists = bench_one_in(100);
        model.in.player_valid = !bench_one_in(12);
        model.in.player_write = bench_one_in(2);
        model.in.player_word =
            near_an_end(model.in.player_write ? SIGN_FRAME_WORDS : SIGN_PLAYLIST_WORDS);
        model.in.player_wdata = bench_random(65536);
        if (model.out.bus_ready) {
            model.in.store_select = model.in.playlist_select = false;
        } else if (!model.in.store_select && !model.in.playlist_select && bench_one_in(4)) {
            model.in.store_select = bench_one_in(2);
            model.in.playlist_select = !model.in.store_select;
            model.in.bus_write = bench_one_in(2);
            model.in.bus_wdata = bench_random(256);
            model.in.bus_offset = near_an_end(
                16 + 2 * (model.in.store_select ? SIGN_MEMORY_WORDS : SIGN_PLAYLIST_WORDS));
        }
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(each_pair_changes_only_at_its_swap), CASE(agrees_at_random), {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, step}, argc, argv);
}
