/* Keeping Thai marks apart. */
#include "host/text/marks.h"

#include <string.h>

#include "host/base/bytes.h"

enum { LONGEST_STACK = 8, FARTHEST = 6, FARTHEST_LEFT = 3, LONGEST_DROP = 3, MAI_EK = 0x0E48 };

static bool is_lit(const struct shape_glyph *glyph, int x, int y)
{
    x -= glyph->x;
    y -= glyph->y;
    return x >= 0 && y >= 0 && x < glyph->ink.width && y < glyph->ink.height &&
           *picture_at(&glyph->ink, x, y);
}

static bool touch(const struct shape_glyph *mark, const struct shape_glyph *other)
{
    for (int y = mark->y; y < mark->y + mark->ink.height; y++)
        for (int x = mark->x; x < mark->x + mark->ink.width; x++)
            for (int near = 0; near < 9 && is_lit(mark, x, y); near++)
                if (is_lit(other, x + near % 3 - 1, y + near / 3 - 1))
                    return true;
    return false;
}

static bool is_clear(const struct marks_stack *stack, const struct shape_glyph *mark, int across,
                     int down)
{
    struct shape_glyph moved = *mark;
    moved.x += across;
    moved.y += down;
    for (const struct shape_glyph *other = stack->letter; other < mark; other++)
        if (touch(&moved, other))
            return false;
    return true;
}

/* How far from the letter the mark must go; less than 0 if it can come nearer. */
static int distance_for(const struct marks_stack *stack, const struct shape_glyph *mark, int left,
                        int away)
{
    int distance = 0, nearest = FT_IS_SCALABLE(mark->font->face) || away > 0 ? 0 : -LONGEST_DROP;
    while (distance < FARTHEST && !is_clear(stack, mark, -left, away * distance))
        distance++;
    while (distance <= 0 && distance > nearest &&
           is_clear(stack, mark, -left, away * (distance - 1)))
        distance--;
    return distance;
}

/* The small font's tone marks have three rows, and above a vowel there is room for two. */
static void flatten(struct shape_glyph *mark)
{
    static const char *const forms[][2] = {
        {"#", "#"}, {"##..#", ".###."}, {"###.#", "#.##."}, {".#.", "###"}, {".##", "##."}};
    for (size_t tone = 0; tone < COUNT_OF(forms); tone++) {
        int width = (int)strlen(forms[tone][0]);
        if (mark->id != font_glyph(mark->font, MAI_EK + tone) ||
            2 * width > (int)picture_size(&mark->ink))
            continue;
        mark->x += mark->ink.width - width;
        mark->y += mark->ink.height - 2;
        mark->ink.width = width;
        mark->ink.height = 2;
        for (int at = 0; at < 2 * width; at++)
            mark->ink.pixels[at] = forms[tone][at / width][at % width] == '#' ? 255 : 0;
    }
}

void marks_place(struct marks_stack *stack, struct shape_glyph *mark)
{
    struct shape_glyph *letter = stack->letter;
    uint32_t character = stack->character;
    if (mark - letter > LONGEST_STACK || !mark->ink.pixels || !letter->ink.pixels)
        return;
    if (mark->y + mark->ink.height / 2 >= 0) {
        /* These two give up their tails for a vowel, as outline fonts see to themselves. */
        if ((character == U'ญ' || character == U'ฐ') && !FT_IS_SCALABLE(mark->font->face))
            letter->ink.height = CLAMP(-letter->y, 1, letter->ink.height);
        mark->y += distance_for(stack, mark, 0, 1);
        return;
    }
    if (stack->has_upper && mark->font->is_small)
        flatten(mark);
    bool has_stem =
        character == U'ป' || character == U'ฝ' || character == U'ฟ' || character == U'ฬ';
    for (int left = 1; has_stem && !stack->has_upper && left <= FARTHEST_LEFT; left++)
        if (distance_for(stack, mark, left, -1) < distance_for(stack, mark, stack->left, -1))
            stack->left = left;
    mark->y -= distance_for(stack, mark, stack->left, -1);
    mark->x -= stack->left;
    stack->has_upper = true;
}
