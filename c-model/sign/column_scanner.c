/* The driving of the column board. */
#include "c-model/sign/column_scanner.h"

#include "c-model/sign/sign_gamma.h"

/* Clocks into a column. A pixel is read on every second clock, and a latch written in eight. */
enum { NUMBER_AT = 8, READ_FROM = 14, DATA_FROM = 17, WRITE_FROM = 32, LIGHT_AT = 239 };
enum { PIXELS = COLUMN_BLOCKS * COLUMN_HEIGHT, LATCHES = COLUMN_BLOCKS * 8 };

/* Which pixel's turn it is, or -1. */
static int pixel_at(int clocks)
{
    return clocks >= 0 && clocks < 2 * PIXELS && clocks % 2 == 0 ? clocks / 2 : -1;
}

void column_scanner_settle(struct column_scanner *scanner)
{
    int pixel = pixel_at(scanner->clocks - READ_FROM);
    int x = pixel / COLUMN_HEIGHT * COLUMN_BLOCK_WIDTH + scanner->column;
    scanner->out.scan_read = scanner->in.run && pixel >= 0;
    scanner->out.scan_word = sign_frame_word(x, pixel % COLUMN_HEIGHT, COLUMN_HEIGHT);
    scanner->out.frame_end = scanner->in.run && scanner->column == COLUMN_BLOCK_WIDTH - 1 &&
                             scanner->clocks == COLUMN_CLOCKS_EACH - 1;
}

/* Eight LEDs' red, and then their green. */
static void write_latch(struct column_scanner *scanner, int clocks)
{
    int eight = clocks / 16, green = clocks / 8 % 2;
    scanner->out.board_block = eight / 4;
    scanner->out.board_latch = 4 * green + eight % 4;
    scanner->out.board_strobe = clocks % 8 >= 2 && clocks % 8 < 6;
    scanner->out.board_data = 0;
    for (int led = 0; led < 8; led++)
        if (scanner->pixels[8 * eight + led] >> 8 * green & 0xFF)
            scanner->out.board_data |= 1 << led;
}

static int clocks_lit(const struct column_scanner *scanner)
{
    int level = 0;
    for (int pixel = 0; pixel < PIXELS; pixel++)
        level |= (scanner->pixels[pixel] | scanner->pixels[pixel] >> 8) & 0xFF;
    return sign_dimmed(sign_gamma_light(level) * 3 / 2, scanner->in.brightness);
}

void column_scanner_step(struct column_scanner *scanner)
{
    int clocks = scanner->clocks, arriving = pixel_at(clocks - DATA_FROM);
    scanner->out.board_strobe = false;
    if (clocks == NUMBER_AT)
        scanner->out.board_column = scanner->column;
    if (!scanner->in.run) {
        scanner->clocks = scanner->column = scanner->light_left = 0;
        scanner->out.board_lit = false;
        return;
    }

    scanner->out.board_lit = scanner->light_left > 0;
    scanner->light_left -= scanner->out.board_lit;
    if (arriving >= 0)
        scanner->pixels[arriving] = scanner->in.scan_data;
    if (clocks >= WRITE_FROM && clocks < WRITE_FROM + 8 * LATCHES)
        write_latch(scanner, clocks - WRITE_FROM);
    if (clocks == LIGHT_AT)
        scanner->light_left = clocks_lit(scanner);

    scanner->clocks = (clocks + 1) % COLUMN_CLOCKS_EACH;
    if (scanner->clocks == 0)
        scanner->column = (scanner->column + 1) % COLUMN_BLOCK_WIDTH;
}
