/* The fetching of lines for a HUB75 chain. */
#include "c-model/sign/hub75_loader.h"

#include "c-model/sign/sign_gamma.h"

/* A column is four words, read on every second clock: the upper pixel's two, then the lower's. */
enum { COLUMN_CLOCKS = 8, LATENCY = 3 };

/* Bit 9 in every second sweep, bit 8 in every fourth, and so on. Sweep 0 shows none. */
static int middle_bit(int sweep)
{
    int bit = 9;
    for (; sweep % 2 == 0 && bit > 5; sweep /= 2)
        bit--;
    return bit;
}

static bool is_last_line(const struct hub75_loader *loader)
{
    return loader->out.line_row == loader->in.scan - 1 &&
           loader->out.line_sweep == (1 << loader->in.sweeps) - 1;
}

void hub75_loader_settle(struct hub75_loader *loader)
{
    int column = loader->clocks / COLUMN_CLOCKS, word = loader->clocks / 2 % 4;
    int half_panels = 2 * (column / loader->in.width) + word / 2;
    int y = half_panels * loader->in.scan + loader->out.line_row;
    loader->out.line_valid = column > loader->in.chain;
    loader->out.scan_read = loader->in.run && column < loader->in.chain && loader->clocks % 2 == 0;
    loader->out.scan_word =
        sign_frame_word(column % loader->in.width, y, loader->in.height) + word % 2;
    loader->out.frame_end =
        loader->in.run && loader->out.line_valid && loader->in.line_ready && is_last_line(loader);
}

static void keep_level(struct hub75_loader *loader, int column, int level)
{
    int light = sign_gamma_light(level), sweep = loader->out.line_sweep;
    const int bits[] = {sweep % 8, middle_bit(sweep), 10, 11};
    uint32_t *kept = &loader->lines[loader->side][column + 1];
    for (int i = 0; i < 4; i++)
        *kept = (*kept << 1 | (light >> bits[i] & 1)) & 0xFFFFFF;
}

static void take_word(struct hub75_loader *loader)
{
    int asked = loader->clocks - LATENCY, column = asked / COLUMN_CLOCKS;
    if (asked < 0 || asked % 2 || column >= loader->in.chain)
        return;
    keep_level(loader, column, loader->in.scan_data & 0xFF);
    if (asked % 4 == 0)
        keep_level(loader, column, loader->in.scan_data >> 8);
}

static void hand_over(struct hub75_loader *loader)
{
    loader->side = !loader->side;
    loader->has_line = true;
    loader->clocks = 0;
    loader->out.line_row = (loader->out.line_row + 1) % loader->in.scan;
    if (loader->out.line_row == 0)
        loader->out.line_sweep = (loader->out.line_sweep + 1) % (1 << loader->in.sweeps);
}

void hub75_loader_step(struct hub75_loader *loader)
{
    int column = loader->in.line_column;
    hub75_loader_settle(loader);
    loader->out.line_data = loader->lines[!loader->side][column];
    loader->out.known = loader->has_line && column >= 1 && column <= loader->in.chain;
    if (!loader->in.run) {
        loader->clocks = loader->out.line_row = loader->out.line_sweep = 0;
        loader->side = loader->has_line = false;
    } else if (!loader->out.line_valid) {
        take_word(loader);
        loader->clocks++;
    } else if (loader->in.line_ready) {
        hand_over(loader);
    }
}
