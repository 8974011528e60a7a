/* The painter, on a memory that keeps it waiting, against the preview. */
#include "c-model/sign/sign_painter.h"

#include "host/sign/preview/preview.h"
#include "tests/equivalence/bench.h"
#include "tests/equivalence/playlists.h"

static struct sign_painter model;
static uint16_t frame[SIGN_FRAME_WORDS];

static const struct bench_port ports[] = {IN(start),
                                          IN(cancel),
                                          IN(width),
                                          IN(height),
                                          IN(mirror_x),
                                          IN(mirror_y),
                                          IN(items),
                                          IN(motion),
                                          IN(left),
                                          IN(top),
                                          IN(level),
                                          IN(age),
                                          IN(now),
                                          IN(memory_ready),
                                          IN(memory_rdata),
                                          OUT(busy),
                                          OUT(memory_valid),
                                          OUT(memory_write),
                                          OUT_WHEN(memory_word, memory_valid),
                                          OUT_WHEN(memory_wdata, memory_write),
                                          {0}};

static const char playlist[] = "version: 1\n"
                               "defaults: {speed: 960, hold: 0, colour: '#c08040'}\n"
                               "messages:\n"
                               "- {text: น้ำ, enter: scroll-up, exit: dissolve}\n"
                               "- {text: [{picture: p}, x], enter: fade, exit: scroll-left}\n"
                               "- {clock: \"%a %H\\n%y%M\\n%d%m%S\", enter: curtain, exit: wipe}\n"
                               "- {text: Ab, enter: scroll-down, exit: blink}\n";

static void init(void)
{
    model = (struct sign_painter){.in.cancel = true};
}

static void settle(void)
{
    sign_painter_settle(&model);
}

static void step(void)
{
    sign_painter_step(&model);
}

/* Gives up after so many clocks. */
static void paint(const struct sign_program *program, long clocks)
{
    model.in.start = true;
    model.in.cancel = false;
    bench_clock();
    model.in.start = false;
    for (bench_settle(); model.out.busy; bench_settle()) {
        model.in.memory_ready = !bench_one_in(8);
        model.in.cancel = --clocks == 0;
        if (model.out.memory_write)
            frame[model.out.memory_word] = model.out.memory_wdata;
        else if (model.out.memory_valid)
            model.in.memory_rdata = playlists_word(program, model.out.memory_word);
        bench_clock();
    }
}

static void expect_frame(const struct picture *right)
{
    for (int y = 0; y < right->height; y++) {
        for (int x = 0; x < right->width; x++) {
            int word =
                sign_frame_word(model.in.mirror_x ? right->width - 1 - x : x,
                                model.in.mirror_y ? right->height - 1 - y : y, right->height);
            EXPECT_EQUAL(frame[word] | frame[word + 1] << 16,
                         bytes_get_le(picture_at(right, x, y), 3));
        }
    }
}

static void paint_playlist(int width, int height, int one_frame_in)
{
    static struct sign_preview preview;
    struct scanrig_error error;
    struct tm time = {
        .tm_year = 128, .tm_mon = 1, .tm_mday = 29, .tm_hour = 21, .tm_min = 43, .tm_sec = 56};
    struct sign_program program = playlists_compile(playlist, width, height);
    EXPECT(sign_preview_init(&preview, &program, &time, &error));
    for (int count = 0; count < program.frames; count++) {
        sign_preview_advance(&preview);
        if (count % one_frame_in)
            continue;
        model.in = preview.painter.in;
        model.in.mirror_x = bench_one_in(2);
        model.in.mirror_y = bench_one_in(2);
        if (bench_one_in(4))
            paint(&program, 1 + bench_random(8000));
        paint(&program, 0);
        expect_frame(&preview.frame);
    }
    sign_preview_destroy(&preview);
    sign_program_destroy(&program);
}

static void every_effect_on_one_panel(void)
{
    paint_playlist(64, 32, 1);
}

static void the_other_sizes(void)
{
    paint_playlist(195, 32, 9);
    paint_playlist(96, 64, 7);
    paint_playlist(32, 16, 5);
}

/* Two sprites of one pixel, in rows 0 and 1, and a table that has the second only at age 1000. */
static void an_animation_is_chosen_by_age(void)
{
    uint16_t words[1100] = {[1] = 20,
                            ITEM_INK << 14,
                            SOURCE_AGE,
                            ITEM_CHOOSE << 14,
                            40,
                            0,
                            0,
                            ITEM_END << 14,
                            [20] = 0x1234,
                            0x56,
                            [24] = 1 << SPRITE_HEIGHT_SHIFT,
                            1,
                            1 << SPRITE_HEIGHT_SHIFT,
                            2,
                            [1039] = 24,
                            26};
    struct sign_program program = {(uint8_t *)words, .size = sizeof words};
    model.in.width = model.in.height = 16;
    model.in.items = 1;
    for (model.in.age = 999; model.in.age <= 1000; model.in.age++) {
        paint(&program, 0);
        EXPECT_EQUAL(frame[0], model.in.age == 999 ? 0x1234 : 0);
        EXPECT_EQUAL(frame[3], model.in.age == 999 ? 0 : 0x56);
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(every_effect_on_one_panel),
                                              CASE(the_other_sizes),
                                              CASE(an_animation_is_chosen_by_age),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, step}, argc, argv);
}
