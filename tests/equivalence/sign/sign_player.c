/* The player. A refresh takes a few clocks here, so that long playlists are quick. */
#include "c-model/sign/sign_player.h"

#include <string.h>
#include <utf8proc.h>

#include "tests/equivalence/bench.h"
#include "tests/equivalence/playlists.h"

static struct sign_player model;

static const struct bench_port ports[] = {IN(play),
                                          IN(rescan),
                                          IN(stop),
                                          IN(time_known),
                                          IN(memory_ready),
                                          IN(memory_rdata),
                                          IN(paint_busy),
                                          IN(frame_end),
                                          OUT(playing),
                                          OUT(memory_valid),
                                          OUT_WHEN(memory_word, memory_valid),
                                          OUT(paint_start),
                                          OUT(paint_cancel),
                                          OUT(swap_frames),
                                          OUT(showing),
                                          OUT_WHEN(items, posed),
                                          OUT_WHEN(motion, posed),
                                          OUT_WHEN(left, posed),
                                          OUT_WHEN(top, posed),
                                          OUT_WHEN(level, posed),
                                          OUT_WHEN(age, posed),
                                          {0}};

static void init(void)
{
    model = (struct sign_player){0};
}

static void settle(void)
{
    sign_player_settle(&model);
}

static void step(void)
{
    sign_player_step(&model);
}

static void play(void)
{
    model.in.play = true;
    bench_clock();
    model.in.play = false;
}

/* Until the next frame is asked for. */
static void run_frame(const struct sign_program *program)
{
    do {
        model.in.memory_ready = bench_one_in(2);
        model.in.frame_end = bench_one_in(2);
        model.in.paint_busy = bench_one_in(4);
        bench_settle();
        if (model.out.memory_valid)
            model.in.memory_rdata = playlists_word(program, model.out.memory_word);
        EXPECT(!model.out.swap_frames ||
               (!model.in.paint_busy && (model.in.frame_end || !model.out.showing)));
        bench_clock();
        bench_settle();
    } while (!model.out.paint_start);
}

/* Every Thai consonant, with vowels and tone marks at random: more glyphs than real text has. */
static void write_thai_playlist(char *text, const char *defaults)
{
    text += sprintf(text, "version: 1\ndefaults: {%s}\nmessages:\n", defaults);
    for (int message = 0; message < 100; message++) {
        text += sprintf(text, "- ");
        for (int at = 0; at < 40; at++)
            text += utf8proc_encode_char(at % 4 == 1   ? 0x0E34 + bench_random(6)
                                         : at % 8 == 2 ? 0x0E48 + bench_random(5)
                                                       : 0x0E01 + bench_random(46),
                                         (uint8_t *)text);
        text += sprintf(text, "\n");
    }
}

/* Lists are stored in the order of their messages. */
static void a_hundred_thai_messages_play_in_order(void)
{
    static char text[16384];
    write_thai_playlist(text, "enter: wipe, exit: fade, speed: 480, hold: 0.1");
    struct sign_program program = playlists_compile(text, 64, 32);
    int messages = 0, first = -1, last = -1;
    play();
    for (int64_t frame = 0; frame < program.frames; frame++) {
        run_frame(&program);
        EXPECT(model.out.items >= last);
        messages += model.out.items != last;
        last = model.out.items;
        first = frame ? first : last;
    }
    run_frame(&program);
    EXPECT_EQUAL(messages, 100);
    EXPECT_EQUAL(model.out.items, first);
    sign_program_destroy(&program);
}

static void messages_with_the_time_wait_for_the_clock(void)
{
    struct sign_program program = playlists_compile(
        "{version: 1, defaults: {hold: 0}, messages: [{clock: '%H'}, {text: a}]}", 64, 32);
    play();
    for (int known = 0; known < 2; known++) {
        model.in.time_known = known;
        run_frame(&program);
        int list = model.out.items;
        run_frame(&program);
        EXPECT_EQUAL(model.out.items != list, known);
    }
    sign_program_destroy(&program);
}

static void agrees_at_random(void)
{
    for (int clock = 0; clock < 200000; clock++) {
        bool counts = model.state == PLAYER_LOAD && model.loaded >= STEP_BEATS;
        bool style = model.state == PLAYER_LOAD && model.loaded == STEP_STYLE;
        model.in.play = bench_one_in(500);
        model.in.rescan = bench_one_in(500);
        model.in.stop = bench_one_in(3000);
        model.in.time_known = bench_one_in(2);
        model.in.memory_ready = bench_one_in(2);
        model.in.memory_rdata =
            bench_random(counts ? 6 : 65536) & (style && bench_one_in(2) ? 0xF807 : 0xFFFF);
        model.in.paint_busy = bench_one_in(3);
        model.in.frame_end = bench_one_in(2);
        bench_clock();
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(a_hundred_thai_messages_play_in_order),
                                              CASE(messages_with_the_time_wait_for_the_clock),
                                              CASE(agrees_at_random),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, step}, argc, argv);
}
