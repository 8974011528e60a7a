/* The column scanner, with the model of its board on its pins. */
#include "c-model/sign/column_scanner.h"

#include <string.h>

#include "sim/parts/column_board.h"
#include "tests/equivalence/bench.h"

static struct column_scanner model;
static struct column_board board;
static uint16_t frame[SIGN_FRAME_WORDS], under_way[3];

static const struct bench_port ports[] = {IN(run),
                                          IN(brightness),
                                          IN(scan_data),
                                          OUT(scan_read),
                                          OUT_WHEN(scan_word, scan_read),
                                          OUT(frame_end),
                                          OUT(board_data),
                                          OUT(board_latch),
                                          OUT(board_block),
                                          OUT(board_strobe),
                                          OUT(board_column),
                                          OUT(board_lit),
                                          {0}};

static void ignore(void *context, const struct picture *picture, double seconds)
{
    (void)context, (void)picture, (void)seconds;
}

static void init(void)
{
    model = (struct column_scanner){0};
    column_board_init(&board, 25e6);
    board.light.take = ignore;
}

static void settle(void)
{
    column_scanner_settle(&model);
}

static void step(void)
{
    column_scanner_step(&model);
}

static void run_clock(void)
{
    model.in.scan_data = under_way[2];
    bench_settle();
    memmove(under_way + 1, under_way, 2 * sizeof *under_way);
    under_way[0] = model.out.scan_read ? frame[model.out.scan_word] : bench_random(65536);
    bench_clock();

    struct column_pins was = board.pins,
                       now = {model.out.board_data,   model.out.board_latch,  model.out.board_block,
                              model.out.board_column, model.out.board_strobe, !model.out.board_lit};
    EXPECT((now.number == was.number && !now.strobe) || (now.oe_n && was.oe_n));
    EXPECT((!now.strobe && !was.strobe) ||
           (now.data == was.data && now.latch == was.latch && now.block == was.block));
    column_board_clock(&board, now);
}

static void fill_frame(int level)
{
    for (int word = 0; word < SIGN_FRAME_WORDS; word++)
        frame[word] = bench_random(2) * level | bench_random(2) * level << 8;
}

static void the_board_shows_the_frame_60_times_a_second(void)
{
    fill_frame(1 + bench_random(255));
    model.in.run = true;
    model.in.brightness = 255;
    while (!board.light.refreshes)
        run_clock();
    EXPECT_WITHIN(board.light.row_hz, 60, 60.2);
    for (int at = 0; at < 195 * 32; at++)
        EXPECT_EQUAL(bytes_get_le(board.light.levels[at], 3),
                     frame[sign_frame_word(at % 195, at / 195, 32)]);
}

static void a_stop_darkens_it_at_once(void)
{
    fill_frame(255);
    for (int round = 0; round < 60; round++) {
        model.in.run = true;
        model.in.brightness = bench_random(256);
        for (int clocks = bench_random(round % 2 ? 300 : 14000); clocks > 0; clocks--)
            run_clock();
        model.in.run = false;
        run_clock();
        EXPECT(!model.out.board_lit);
        run_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(the_board_shows_the_frame_60_times_a_second), CASE(a_stop_darkens_it_at_once), {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, step}, argc, argv);
}
