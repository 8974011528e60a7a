/* The driving of a HUB75 chain. */
#include "c-model/sign/hub75_scanner.h"

#include <string.h>

static void enter(struct hub75_scanner *scanner, int state)
{
    scanner->state = state;
    scanner->clocks = 0;
}

static void next_pass(struct hub75_scanner *scanner)
{
    enter(scanner, scanner->pass++ == PASS_LOW ? HUB75_FETCH : HUB75_BEGIN);
}

/* In clocks; 0 if this sweep has no such pass. Sweep n shows low bit n, while there are any. */
static int pass_length(const struct hub75_scanner *scanner)
{
    int slot = scanner->in.slot, halvings = 10 - scanner->in.sweeps - scanner->sweep;
    if (scanner->pass == PASS_LOW)
        return halvings > 0 ? slot >> halvings : 0;
    if (scanner->pass == PASS_MIDDLE && scanner->sweep == 0)
        return 0;
    return scanner->pass == PASS_TOP ? 2 * slot : slot;
}

static int colour_pins(const struct hub75_scanner *scanner)
{
    static const char *const orders[] = {PANEL_ORDER_NAMES}, colours[] = "rgb";
    int pins = 0;
    for (int pin = 0; pin < 6; pin++) {
        int level = pin / 3 * 3 + (strchr(colours, orders[scanner->in.order][pin % 3]) - colours);
        pins |= (scanner->in.line_data >> (4 * (5 - level) + scanner->pass - PASS_TOP) & 1) << pin;
    }
    return pins;
}

/* An FM6126A takes a word as a register's if the latch is high for its last 11 or 12 clocks. */
static void put_column(struct hub75_scanner *scanner, int column)
{
    static const int words[] = {[PASS_CURRENT] = 0x7FFF, [PASS_ENABLE] = 0x0040};
    if (scanner->pass >= PASS_TOP) {
        scanner->out.panel_rgb = colour_pins(scanner);
        return;
    }
    scanner->out.panel_rgb = words[scanner->pass] >> (15 - column % 16) & 1 ? 077 : 0;
    scanner->out.panel_latch = scanner->in.chain - column <= 11 + (int)scanner->pass;
}

static void shift(struct hub75_scanner *scanner, int clocks)
{
    scanner->clock = clocks > 0 && clocks % 2 == 0;
    if (clocks == 2 * scanner->in.chain + 1) {
        scanner->out.panel_latch = false;
        if (scanner->pass < PASS_TOP)
            next_pass(scanner);
        else
            enter(scanner, HUB75_WAIT);
    } else if (clocks % 2) {
        put_column(scanner, clocks / 2);
    }
}

/* In the dark: the row's address, its blanking, two clocks of latch, and then light. */
static void change(struct hub75_scanner *scanner, int clocks)
{
    int since_blanking = clocks - (scanner->pass == PASS_TOP ? scanner->in.blanking : 0);
    scanner->out.panel_row = scanner->row;
    scanner->out.panel_latch = since_blanking == 0 || since_blanking == 1;
    if (since_blanking == 2) {
        scanner->slot_left = pass_length(scanner);
        scanner->light_left = sign_dimmed(scanner->slot_left, scanner->in.brightness);
        next_pass(scanner);
    }
}

static void fetch(struct hub75_scanner *scanner)
{
    scanner->row = scanner->in.line_row;
    scanner->sweep = scanner->in.line_sweep;
    bool new_frame = scanner->row == 0 && scanner->sweep == 0;
    scanner->pass = new_frame && scanner->in.fm6126a ? PASS_CURRENT : PASS_TOP;
    enter(scanner, HUB75_BEGIN);
}

void hub75_scanner_settle(struct hub75_scanner *scanner)
{
    scanner->out.line_ready = scanner->state == HUB75_FETCH;
    scanner->out.shifting = scanner->state == HUB75_SHIFT;
    scanner->out.line_column = scanner->clocks / 2 + 1;
    scanner->out.panel_clock = scanner->clock != scanner->in.falling_clock;
}

void hub75_scanner_step(struct hub75_scanner *scanner)
{
    if (!scanner->in.run) {
        enter(scanner, HUB75_FETCH);
        scanner->slot_left = scanner->light_left = 0;
        scanner->out.panel_lit = scanner->out.panel_latch = scanner->clock = false;
        return;
    }
    bool slot_over = scanner->slot_left == 0;
    scanner->out.panel_lit = scanner->light_left > 0;
    scanner->slot_left -= !slot_over;
    scanner->light_left -= scanner->out.panel_lit;

    int clocks = scanner->clocks++;
    if (scanner->state == HUB75_FETCH && scanner->in.line_valid)
        fetch(scanner);
    else if (scanner->state == HUB75_BEGIN && pass_length(scanner) == 0)
        next_pass(scanner);
    else if (scanner->state == HUB75_BEGIN && (scanner->pass >= PASS_TOP || slot_over))
        enter(scanner, HUB75_SHIFT);
    else if (scanner->state == HUB75_SHIFT)
        shift(scanner, clocks);
    else if (scanner->state == HUB75_WAIT && slot_over)
        enter(scanner, HUB75_CHANGE);
    else if (scanner->state == HUB75_CHANGE)
        change(scanner, clocks);
}
