/* From spans to one string. */
#include "host/sign/layout/content.h"

#include "host/text/encoding.h"

enum { MOST_PIXELS = 2000000 }; /* in all frames; it bounds the memory, and no sign holds as many */
enum { NEXT_LINE = 0x85, END_OF_FILE = 0x1A, NARROW_NO_BREAK = 0x202F };

static bool add(struct sign_content *content, uint32_t character, struct sign_cell cell,
                struct scanrig_error *error)
{
    if (content->length == SIGN_MOST_CHARACTERS)
        return error_set(error, "a message has more than %d characters", SIGN_MOST_CHARACTERS);
    content->text[content->length] = character;
    content->cells[content->length++] = cell;
    return true;
}

static uint32_t plain_form(uint32_t character)
{
    switch (hb_unicode_general_category(hb_unicode_funcs_get_default(), character)) {
    case HB_UNICODE_GENERAL_CATEGORY_LINE_SEPARATOR:
    case HB_UNICODE_GENERAL_CATEGORY_PARAGRAPH_SEPARATOR:
        return '\n';
    case HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR:
        return character == NO_BREAK_SPACE || character == NARROW_NO_BREAK ? NO_BREAK_SPACE : ' ';
    default:
        return character == NEXT_LINE ? '\n' : character == '\t' ? ' ' : character;
    }
}

static bool is_blank(uint32_t character)
{
    return character == ' ' || character == '\n';
}

static bool add_character(struct sign_content *content, const struct sign_glyphs *glyphs,
                          uint32_t character, const struct sign_span *span,
                          struct scanrig_error *error)
{
    const struct picture *own = sign_glyphs_find(glyphs, character);
    struct sign_cell cell = {.span = span, .on_baseline = true};
    if (own)
        return add(content, SHAPE_OBJECT, cell, error) &&
               sign_figure_of_picture(own, &content->cells[content->length - 1].figure, error);
    if (character == SHAPE_OBJECT || character == '\r' || character == END_OF_FILE)
        return true;
    character = plain_form(character);
    /* Blanks at the end will be trimmed, so they cannot make a message too long. */
    if (content->length == SIGN_MOST_CHARACTERS && is_blank(character))
        return true;
    return add(content, character, cell, error);
}

static bool add_slots(struct sign_content *content, const char *letter,
                      const struct sign_span *span, struct scanrig_error *error)
{
    struct sign_clock_slot slots[SIGN_CLOCK_MOST_SLOTS];
    int count = sign_clock_slots(*letter, &span->style, slots);
    for (int i = 0; i < count; i++)
        if (!add(content, SHAPE_OBJECT, (struct sign_cell){span, .slot = slots[i]}, error))
            return false;
    if (count)
        return true;
    uint32_t unused;
    error_set(error, "the clock has no %%%.*s", encoding_next(letter, &unused), letter);
    return error_hint(error, "It has %s.", "%H %I %l %M %S %p %d %e %m %y %Y %a %A %b %B %%");
}

static bool add_picture(struct sign_content *content, const struct sign_playlist *playlist,
                        const struct sign_span *span, int most_rows, struct scanrig_error *error)
{
    if (!add(content, SHAPE_OBJECT, (struct sign_cell){.span = span}, error))
        return false;
    struct sign_figure *figure = &content->cells[content->length - 1].figure;
    if (!sign_figure_load(playlist, span->text, span->style.height, most_rows, figure, error))
        return false;
    content->pixels += figure->count * figure->faces->width * figure->faces->height;
    return content->pixels <= MOST_PIXELS ||
           error_set(error, "a message's pictures have %d pixels more than the limit of %d",
                     content->pixels - MOST_PIXELS, MOST_PIXELS);
}

static bool add_span(struct sign_content *content, const struct sign_playlist *playlist,
                     const struct sign_span *span, int most_rows, struct scanrig_error *error)
{
    if (span->kind == SIGN_PICTURE)
        return add_picture(content, playlist, span, most_rows, error);
    for (const char *at = span->text; *at;) {
        bool is_slot = span->kind == SIGN_CLOCK && *at == '%' && *++at != '%';
        uint32_t character = 0;
        int length = is_slot ? 1 : encoding_next(at, &character);
        if (!length)
            return error_set(error, "the text is not UTF-8");
        if (is_slot ? !add_slots(content, at, span, error)
                    : !add_character(content, &playlist->glyphs, character, span, error))
            return false;
        at += length;
    }
    return true;
}

/* Files have empty lines at their ends, and editors leave spaces at the end of a line. */
static void trim(struct sign_content *content)
{
    uint32_t *text = content->text;
    int kept = 0;
    for (int at = 0; at < content->length; at++) {
        while (text[at] == '\n' && kept > 0 && text[kept - 1] == ' ')
            kept--;
        if (text[at] == '\n' && kept == 0)
            continue;
        text[kept] = text[at];
        content->cells[kept++] = content->cells[at];
    }
    while (kept > 0 && is_blank(text[kept - 1]))
        kept--;
    text[kept] = 0;
    content->length = kept;
}

bool sign_content_read(const struct sign_playlist *playlist, const struct sign_message *message,
                       int most_rows, struct sign_content *content, struct scanrig_error *error)
{
    for (int i = 0; i < message->count; i++) {
        content->line = message->spans[i].line;
        if (!add_span(content, playlist, &message->spans[i], most_rows, error))
            return false;
    }
    content->line = message->line;
    trim(content);
    return true;
}

void sign_content_destroy(struct sign_content *content)
{
    for (int i = 0; i < content->length; i++)
        sign_figure_destroy(&content->cells[i].figure);
}
