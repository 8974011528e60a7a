/* The words of the clock. */
#include "host/sign/layout/clock.h"

#include <string.h>
#include <uchar.h>

#include "host/base/bytes.h"

enum { FIRST_YEAR = 2000, THAI_ZERO = 0x0E50, MOST_WORDS = 12, BLANK = 10 };

static const struct field {
    char letter;
    enum sign_source source;
    int values, digits; /* how many values the counter has, from 0; no digits for a name */
    const char32_t *english, *thai; /* names, each ending with a space */
} fields[] = {
    {'S', SOURCE_SECOND, 60, .digits = 2},
    {'M', SOURCE_MINUTE, 60, .digits = 2},
    {'H', SOURCE_HOUR, 24, .digits = 2},
    {'I', SOURCE_HOUR, 24, .digits = 2},
    {'l', SOURCE_HOUR, 24, .digits = 2},
    {'d', SOURCE_DAY, 32, .digits = 2},
    {'e', SOURCE_DAY, 32, .digits = 2},
    {'m', SOURCE_MONTH, 13, .digits = 2},
    {'y', SOURCE_YEAR, 100, .digits = 2},
    {'Y', SOURCE_YEAR, 100, .digits = 4},
    {'p', SOURCE_HOUR, 24, 0, U"AM PM ", U"AM PM "},
    {'a', SOURCE_WEEKDAY, 7, 0, U"Sun Mon Tue Wed Thu Fri Sat ", U"อา. จ. อ. พ. พฤ. ศ. ส. "},
    {'A', SOURCE_WEEKDAY, 7, 0, U"Sunday Monday Tuesday Wednesday Thursday Friday Saturday ",
     U"อาทิตย์ จันทร์ อังคาร พุธ พฤหัสบดี ศุกร์ เสาร์ "},
    {'b', SOURCE_MONTH, 13, 0, U"Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec ",
     U"ม.ค. ก.พ. มี.ค. เม.ย. พ.ค. มิ.ย. ก.ค. ส.ค. ก.ย. ต.ค. พ.ย. ธ.ค. "},
    {'B', SOURCE_MONTH, 13, 0,
     U"January February March April May June July August September October November December ",
     U"มกราคม กุมภาพันธ์ มีนาคม เมษายน พฤษภาคม มิถุนายน "
     U"กรกฎาคม สิงหาคม กันยายน ตุลาคม พฤศจิกายน ธันวาคม "},
};

static const struct field *field_of(char letter)
{
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        if (fields[i].letter == letter)
            return &fields[i];
    return NULL;
}

int sign_clock_slots(char letter, const struct sign_style *style, struct sign_clock_slot *slots)
{
    static const int places[] = {0, 1, 10, 100, 1000};
    const struct field *field = field_of(letter);
    int count = field ? MAX(field->digits, 1) : 0;
    for (int i = 0; i < count; i++)
        slots[i] = (struct sign_clock_slot){letter, places[field->digits - i], style};
    return count;
}

/* Which of the slot's words a value of the counter shows. */
static int word_for(const struct sign_clock_slot *slot, int value)
{
    if (slot->letter == 'p')
        return value / 12;
    if (!slot->place)
        return strchr("bB", slot->letter) ? MAX(value - 1, 0) : value;
    if (strchr("Il", slot->letter))
        value = (value + 11) % 12 + 1;
    if (strchr("yY", slot->letter))
        value += FIRST_YEAR + slot->style->buddhist_year * SIGN_BUDDHIST_LEAD;
    return strchr("le", slot->letter) && value < slot->place ? BLANK : value / slot->place % 10;
}

static bool shape_word(const struct sign_clock_slot *slot, int word, struct fonts *fonts, int size,
                       struct shape *shape, struct scanrig_error *error)
{
    const struct field *field = field_of(slot->letter);
    uint32_t digit = (slot->style->thai_digits ? THAI_ZERO : '0') + word;
    if (slot->place)
        return shape_text(fonts, size, &digit, word != BLANK, shape, error);
    const char32_t *name = slot->style->thai_names ? field->thai : field->english;
    for (; word > 0; name++)
        word -= *name == ' ';
    int length = 0;
    while (name[length] != ' ')
        length++;
    return shape_text(fonts, size, name, length, shape, error);
}

static void draw_word(const struct shape *shape, int baseline, struct picture *face)
{
    int left = (face->width - shape->right + shape->left) / 2 - shape->left;
    for (int i = 0; i < shape->count; i++) {
        const struct shape_glyph *glyph = &shape->glyphs[i];
        for (int at = 0; at < glyph->ink.width * glyph->ink.height; at++) {
            int x = left + glyph->x + at % glyph->ink.width;
            int y = baseline + glyph->y + at / glyph->ink.width;
            if (y >= 0 && y < face->height)
                *picture_at(face, x, y) |= glyph->ink.pixels[at];
        }
    }
}

bool sign_clock_draw(const struct sign_clock_slot *slot, struct fonts *fonts,
                     const struct text_fit *fit, int rows, struct sign_figure *figure,
                     struct scanrig_error *error)
{
    const struct field *field = field_of(slot->letter);
    if (!sign_figure_init(figure, MOST_WORDS, field->values, error))
        return false;
    figure->source = field->source;
    int words = 0, width = 1;
    for (int value = 0; value < field->values; value++) {
        figure->choices[figure->choice_count++] = word_for(slot, value);
        words = MAX(words, word_for(slot, value) + 1);
    }

    struct shape shapes[MOST_WORDS] = {0};
    bool drawn = true;
    for (int word = 0; drawn && word < words; word++) {
        drawn = shape_word(slot, word, fonts, fit->size, &shapes[word], error);
        width = MAX(width, shapes[word].right - shapes[word].left);
    }
    for (int word = 0; word < words; word++) {
        struct picture *face = &figure->faces[figure->count++];
        drawn = drawn && picture_create(face, width, rows, PICTURE_GREY, error);
        if (drawn)
            draw_word(&shapes[word], fit->baseline, face);
        shape_destroy(&shapes[word]);
    }
    return drawn;
}
