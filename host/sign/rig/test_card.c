/* The test card, which tells what kind of panel is plugged in. */
#include "host/sign/rig/test_card.h"

#include "host/base/bytes.h"

enum { LETTER_WIDTH = 3, LETTER_HEIGHT = 5, RAMP_ROWS = 2 };

/* 0xBBGGRR, or 0 between the letters. An octal digit is a row of a letter. */
static uint32_t letter_at(int x, int y, int width, int height, bool two_colours)
{
    static const int shapes[] = {065655, 074557, 065656, 055222};
    static const uint32_t colours[] = {0x0000FF, 0x00FF00, 0xFF0000, 0x00FFFF};
    int scale = MAX(MIN(width / 20, height / 10), 1), span = (3 * LETTER_WIDTH + 2) * scale;
    x -= width - 3 - span;
    y -= 2;
    int column = x / scale % (LETTER_WIDTH + 1), row = y / scale;
    if (x < 0 || x >= span || y < 0 || row >= LETTER_HEIGHT || column == LETTER_WIDTH)
        return 0;
    int letter = x / scale / (LETTER_WIDTH + 1);
    letter += letter == 2 && two_colours;
    return shapes[letter] >> (14 - LETTER_WIDTH * row - column) & 1 ? colours[letter] : 0;
}

static uint32_t card_at(int x, int y, const struct scanrig_panel *panel)
{
    int width = panel->width, height = panel->height;
    if (x == 0 || y == 0 || x == width - 1 || y == height - 1)
        return 0xFFFFFF;
    if (y >= height - 2 - RAMP_ROWS && y < height - 2 && x != y)
        return 0x010101 * (255 * x / (width - 2));
    uint32_t letter = letter_at(x, y, width, height, scanrig_panel_is_column(panel));
    return letter ? letter : x == y ? 0xFFFFFF : 0;
}

bool sign_show_test_card(struct scanrig *rig, struct scanrig_error *error)
{
    struct scanrig_panel panel;
    struct picture card;
    if (!scanrig_sign_get_panel(rig, &panel, error) ||
        !picture_create(&card, panel.width, panel.height, PICTURE_RGB, error))
        return false;
    for (int y = 0; y < card.height; y++)
        for (int x = 0; x < card.width; x++)
            bytes_put_le(picture_at(&card, x, y), PICTURE_RGB, card_at(x, y, &panel));
    struct sign_program program = {0};
    bool shown = sign_program_of_picture(&card, SCREEN_CENTER, &panel, &program, error) &&
                 scanrig_sign_play(rig, program.data, program.size, error);
    sign_program_destroy(&program);
    picture_destroy(&card);
    return shown;
}
