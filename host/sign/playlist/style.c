/* The names and values of a style. */
#include "host/sign/playlist/style.h"

#include <stdlib.h>
#include <string.h>

#include "host/base/text.h"

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

enum { FASTEST = 960, LONGEST_HOLD_S = 1000, FEWEST_ROWS = 5, MOST_ROWS = 64 };
enum { ENTER, EXIT, SPEED, HOLD, ALIGN, WRAP, FONT, HEIGHT, COLOUR, COLOR, DIGITS, LANGUAGE, ERA };

const char *const sign_style_keys[] = {[ENTER] = "enter",   [EXIT] = "exit",
                                       [SPEED] = "speed",   [HOLD] = "hold",
                                       [ALIGN] = "align",   [WRAP] = "wrap",
                                       [FONT] = "font",     [HEIGHT] = "height",
                                       [COLOUR] = "colour", [COLOR] = "color",
                                       [DIGITS] = "digits", [LANGUAGE] = "language",
                                       [ERA] = "era",       NULL};
const char *const *const sign_span_keys = sign_style_keys + HEIGHT;

const struct sign_style sign_default_style = {
    .speed = 60, .hold = -1, .align = SIGN_CENTRE, .colour = 0xFFFFFF};

static const char *const effects[] = {"auto",      "still",       "scroll-left", "scroll-right",
                                      "scroll-up", "scroll-down", "wipe",        "curtain",
                                      "blink",     "dissolve",    "fade",        NULL};

static bool to_colour(const char *text, uint32_t *colour, struct scanrig_error *error)
{
    static const char *const names[] = {"red",    "green", "yellow", "blue",  "cyan", "magenta",
                                        "orange", "pink",  "purple", "white", NULL};
    static const uint32_t colours[] = {0xFF0000, 0x00FF00, 0xFFFF00, 0x0000FF, 0x00FFFF,
                                       0xFF00FF, 0xFF9000, 0xFF80C0, 0xA040FF, 0xFFFFFF};
    const char *digits = text + (*text == '#');
    int index;
    if (strlen(digits) == 6 && strspn(digits, "0123456789abcdefABCDEF") == 6)
        *colour = strtoul(digits, NULL, 16);
    else if (text_to_choice(text, "colour", names, &index, error))
        *colour = colours[index];
    else
        return error_hint(error, "Any other colour is written \"#RRGGBB\", with the quotes.");
    return true;
}

/* `names` has pairs: the word for false, and the word for true. */
static bool to_switch(const char *text, const char *key, const char *const *names, bool *value,
                      struct scanrig_error *error)
{
    int index;
    if (!text_to_choice(text, key, names, &index, error))
        return false;
    *value = index % 2;
    return true;
}

static bool to_number(const char *text, const char *key, int low, int high, int *value,
                      struct scanrig_error *error)
{
    int64_t parsed;
    if (!text_to_integer(text, key, low, high, &parsed, error))
        return false;
    *value = (int)parsed;
    return true;
}

bool sign_style_set(struct sign_style *style, const char *key, const char *value,
                    struct scanrig_error *error)
{
    int which;
    if (!text_to_choice(key, "a setting", sign_style_keys, &which, error))
        return false;
    switch (which) {
    case ENTER:
        return text_to_choice(value, key, effects, &style->enter, error);
    case EXIT:
        return text_to_choice(value, key, effects, &style->exit, error);
    case SPEED:
        return to_number(value, key, 1, FASTEST, &style->speed, error);
    case HOLD:
        return text_to_real(value, key, 0, LONGEST_HOLD_S, &style->hold, error);
    case ALIGN:
        return text_to_choice(strcasecmp(value, "center") ? value : "centre", key,
                              WORDS("left", "centre", "right"), &style->align, error);
    case WRAP:
        return to_switch(value, key, WORDS("false", "true", "no", "yes"), &style->wrap, error);
    case FONT:
        return snprintf(style->font, sizeof style->font, "%s", value) < (int)sizeof style->font ||
               error_set_cause(error, SCANRIG_BAD_ARGUMENT, "a font's name has at most %zu bytes",
                               sizeof style->font - 1);
    case HEIGHT:
        return to_number(value, key, FEWEST_ROWS, MOST_ROWS, &style->height, error);
    case DIGITS:
        return to_switch(value, key, WORDS("arabic", "thai"), &style->thai_digits, error);
    case LANGUAGE:
        return to_switch(value, key, WORDS("english", "thai"), &style->thai_names, error);
    case ERA:
        return to_switch(value, key, WORDS("common", "buddhist"), &style->buddhist_year, error);
    default: /* COLOUR and COLOR */
        return to_colour(value, &style->colour, error);
    }
}
