/* The loader of HUB75 lines. */
#include "c-model/sign/hub75_loader.h"

#include <string.h>

#include "c-model/sign/sign_gamma.h"
#include "tests/equivalence/bench.h"

static struct hub75_loader model;
static uint16_t frame[SIGN_FRAME_WORDS], under_way[3];

static const struct bench_port ports[] = {IN(run),
                                          IN(width),
                                          IN(height),
                                          IN(scan),
                                          IN(chain),
                                          IN(sweeps),
                                          IN(scan_data),
                                          IN(line_ready),
                                          IN(line_column),
                                          OUT(scan_read),
                                          OUT_WHEN(scan_word, scan_read),
                                          OUT(frame_end),
                                          OUT(line_valid),
                                          OUT(line_row),
                                          OUT(line_sweep),
                                          OUT_WHEN(line_data, known),
                                          {0}};

static void init(void)
{
    model = (struct hub75_loader){.in = {.width = 16, .height = 16, .scan = 8, .chain = 16}};
}

static void settle(void)
{
    hub75_loader_settle(&model);
}

static void step(void)
{
    hub75_loader_step(&model);
}

static void run_clock(void)
{
    model.in.scan_data = under_way[2];
    bench_settle();
    memmove(under_way + 1, under_way, 2 * sizeof *under_way);
    under_way[0] = model.out.scan_read ? frame[model.out.scan_word] : bench_random(65536);
    bench_clock();
    bench_settle();
}

/* Adds each bit that a line carries to its LED, as often as the scanner would show it. */
static void take_line(int light[][3])
{
    int row = model.out.line_row, sweep = model.out.line_sweep, sweeps = model.in.sweeps;
    int slot = 1 << (10 - sweeps), width = model.in.width;
    const int weights[] = {2 * slot, slot, sweep ? slot : 0, sweep < 10 - sweeps ? 1 << sweep : 0};
    model.in.line_ready = true;
    bench_settle();
    EXPECT_EQUAL(model.out.frame_end, row == model.in.scan - 1 && sweep == (1 << sweeps) - 1);
    run_clock();
    model.in.line_ready = false;
    for (int at = 0; at < model.in.chain; at++) {
        model.in.line_column = at + 1;
        run_clock();
        for (int bit = 0; bit < 24; bit++) {
            int level = 5 - bit / 4, y = (2 * (at / width) + level / 3) * model.in.scan + row;
            light[sign_frame_word(at % width, y, model.in.height) / 2][level % 3] +=
                (model.out.line_data >> bit & 1) * weights[bit % 4];
        }
    }
}

static void load_frame(int width, int height, int scan, int sweeps)
{
    static int light[SIGN_FRAME_WORDS / 2][3];
    memset(light, 0, sizeof light);
    for (int word = 0; word < SIGN_FRAME_WORDS; word++)
        frame[word] = bench_random(65536);
    model.in.run = false;
    run_clock();
    model.in = (__typeof__(model.in)){.run = true,
                                      .width = width,
                                      .height = height,
                                      .scan = scan,
                                      .chain = width * height / (2 * scan),
                                      .sweeps = sweeps};
    for (int line = 0; line < scan << sweeps; line++) {
        while (!model.out.line_valid || bench_one_in(2))
            run_clock();
        take_line(light);
    }
    for (int at = 0; at < width * height * 3; at++) {
        int word = sign_frame_word(at / 3 % width, at / 3 / width, height), colour = at % 3;
        int level = frame[word + colour / 2] >> 8 * (colour % 2) & 0xFF;
        EXPECT_EQUAL(light[word / 2][colour], sign_gamma_light(level));
    }
}

static void a_refresh_adds_up_to_each_level_s_light(void)
{
    load_frame(24, 32, 16, 5);
    load_frame(16, 64, 32, 4);
    load_frame(192, 16, 8, 3);
    load_frame(20, 64, 8, 3);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(a_refresh_adds_up_to_each_level_s_light), {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, step}, argc, argv);
}
