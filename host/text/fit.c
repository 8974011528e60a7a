/* Fitting text to a line's height. */
#include "host/text/fit.h"

#include <uchar.h>

#include "host/base/bytes.h"
#include "host/text/encoding.h"

enum { SMALLEST_SIZE = 5, FEWEST_THAI_ROWS = 16, FEWEST_LATIN_ROWS = 12, OUTLINES_FROM = 24 };

/* The tallest and deepest of the usual letters and stacks. */
static const char32_t yardstick[] = U"Hbgjy ที่ปู่น้ำญี่ฟ้กุ้โ";

struct extent {
    int top, bottom;
};

static bool extend(struct fonts *fonts, int size, const uint32_t *text, int length,
                   struct extent *extent, struct scanrig_error *error)
{
    struct shape shape;
    bool shaped = shape_text(fonts, size, text, length, &shape, error);
    extent->top = MIN(extent->top, shape.top);
    extent->bottom = MAX(extent->bottom, shape.bottom);
    shape_destroy(&shape);
    return shaped;
}

static int choose_letters(struct fonts *fonts, bool thai, uint32_t *letters)
{
    int count = 0;
    struct font *font;
    struct scanrig_error ignored;
    for (const char32_t *each = yardstick; *each; each++)
        if (encoding_is_thai(*each) ? thai && fonts_find(fonts, *each, &font, &ignored)
                                    : font_glyph(fonts->chosen, *each))
            letters[count++] = *each;
    return count;
}

bool text_fit(struct fonts *fonts, const uint32_t *text, int length, int rows, bool thai,
              struct text_fit *fit, struct scanrig_error *error)
{
    thai |= fonts->is_default && rows >= FEWEST_THAI_ROWS;
    for (int i = 0; i < length; i++)
        thai |= encoding_is_thai(text[i]);
    /* The small font has one size, so its rare taller stacks are left to be squeezed in. */
    if (fonts->is_default && rows >= (thai ? FEWEST_THAI_ROWS : FEWEST_LATIN_ROWS) &&
        rows < OUTLINES_FROM && fonts_choose_small(fonts))
        length = 0;
    if (fit->last.font != fonts->chosen || fit->last.rows != rows || fit->last.thai != thai) {
        bool scalable = FT_IS_SCALABLE(fonts->chosen->face);
        fit->last.size = scalable ? rows : CLAMP(fonts->chosen->size, SMALLEST_SIZE, rows);
        fit->last.font = fonts->chosen;
        fit->last.rows = rows;
        fit->last.thai = thai;
    }

    uint32_t letters[COUNT_OF(yardstick)];
    int count = choose_letters(fonts, thai, letters), needed = 0;
    for (fit->size = fit->last.size; fit->size >= SMALLEST_SIZE; fit->size--) {
        struct extent extent = {0};
        if (!extend(fonts, fit->size, letters, count, &extent, error))
            return false;
        if (extent.bottom - extent.top > rows)
            fit->last.size = MAX(fit->size - 1, SMALLEST_SIZE);
        else if (!extend(fonts, fit->size, text, length, &extent, error))
            return false;
        needed = extent.bottom - extent.top;
        fit->baseline = (rows - needed + 1) / 2 - extent.top;
        if (needed <= rows)
            return true;
    }
    error_set(error, "this text needs %d rows in its font, and its line has %d", needed, rows);
    return error_hint(error, "Give it more height, or a smaller font.");
}
