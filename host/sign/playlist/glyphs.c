/* Reading a glyph file. */
#include "host/sign/playlist/glyphs.h"

#include <ctype.h>

#include "host/sign/playlist/document.h"
#include "host/text/encoding.h"

#define GAPS " \t\n"

const struct picture *sign_glyphs_find(const struct sign_glyphs *glyphs, uint32_t character)
{
    for (int i = 0; i < glyphs->count; i++)
        if (glyphs->each[i].character == character)
            return &glyphs->each[i].picture;
    return NULL;
}

/* One character, or U+ and its number. Phones add U+FE0F to a symbol. */
static bool to_character(const char *text, uint32_t *character)
{
    char *end;
    if (strncasecmp(text, "U+", 2) == 0 && isxdigit((uint8_t)text[2])) {
        unsigned long number = strtoul(text + 2, &end, 16);
        *character = number;
        return !*end && number > ' ' && number <= 0x10FFFF;
    }
    int length = *text ? encoding_next(text, character) : 0;
    return length && *character > ' ' && (!text[length] || !strcmp(text + length, "\uFE0F"));
}

/* A line is a row, less the blanks around it. Rows that share one line have blanks between them. */
static int row_length(const char *row, const char *row_ends)
{
    int length = (int)strcspn(row, row_ends);
    while (length > 0 && strchr(GAPS, row[length - 1]))
        length--;
    return length;
}

static const char *next_row(const char *row, const char *row_ends)
{
    row += strcspn(row, row_ends);
    return row + strspn(row, GAPS);
}

static bool paint_row(const char *row, int width, struct picture *picture, int y,
                      struct scanrig_error *error)
{
    int sound = (int)strspn(row, ".RGYrgy");
    if (sound < width)
        return error_set(error, "dot %d of row %d is not one of . R G Y", sound + 1, y + 1);
    if (width != picture->width)
        return error_set(error, "row %d has %d dots, and the first has %d", y + 1, width,
                         picture->width);
    for (int x = 0; x < width; x++) {
        picture_at(picture, x, y)[0] = strchr("RrYy", row[x]) ? 255 : 0;
        picture_at(picture, x, y)[1] = strchr("GgYy", row[x]) ? 255 : 0;
    }
    return true;
}

static bool read_rows(struct document *document, const yaml_node_t *node, struct picture *picture,
                      struct scanrig_error *error)
{
    const char *text;
    if (!document_text(document, node, "rows", &text, error))
        return false;
    const char *row = text + strspn(text, GAPS);
    bool is_block = node->data.scalar.style == YAML_LITERAL_SCALAR_STYLE;
    const char *row_ends = is_block || *next_row(row, "\n") ? "\n" : GAPS;
    int width = row_length(row, row_ends), height = 0;
    for (const char *each = row; *each; each = next_row(each, row_ends))
        height++;
    if (height == 0 || width > SIGN_GLYPH_MOST_SIDE || height > SIGN_GLYPH_MOST_SIDE)
        return document_refuse(node, error, "a glyph is from 1x1 to %dx%d, not %dx%d",
                               SIGN_GLYPH_MOST_SIDE, SIGN_GLYPH_MOST_SIDE, width, height);
    if (!picture_create(picture, width, height, PICTURE_RGB, error))
        return false;

    for (int y = 0; y < height; y++, row = next_row(row, row_ends)) {
        if (paint_row(row, row_length(row, row_ends), picture, y, error))
            continue;
        int line = document_line(node) + is_block;
        for (const char *at = text; is_block && at < row; at++)
            line += *at == '\n';
        return error_prefix(error, "line %d", line);
    }
    return true;
}

static bool read_glyph(struct document *document, const yaml_node_t *node,
                       struct sign_glyphs *glyphs, struct scanrig_error *error)
{
    static const char *const keys[] = {"character", "rows", NULL};
    if (!document_check_keys(document, node, "a glyph", keys, NULL, error))
        return false;
    const yaml_node_t *key = document_get(document, node, "character");
    const yaml_node_t *rows = document_get(document, node, "rows");
    if (!key || !rows)
        return document_refuse(node, error, "a glyph needs a character and rows");
    const char *text;
    uint32_t character;
    if (!document_text(document, key, "character", &text, error))
        return false;
    if (!to_character(text, &character))
        return document_refuse(key, error, "'%s' is not one character, or U+ and a number", text);
    if (sign_glyphs_find(glyphs, character))
        return document_refuse(key, error, "'%s' has a glyph already", text);
    struct sign_glyph *glyph = &glyphs->each[glyphs->count++];
    glyph->character = character;
    return read_rows(document, rows, &glyph->picture, error);
}

static bool read_glyphs(struct document *document, struct sign_glyphs *glyphs,
                        struct scanrig_error *error)
{
    static const char *const keys[] = {"version", "glyphs", NULL};
    if (!document_check_keys(document, document->root, "a glyph file", keys, NULL, error))
        return false;
    const yaml_node_t *list = document_get(document, document->root, "glyphs");
    int count = document_count(list);
    if (!list || list->type != YAML_SEQUENCE_NODE || count > SIGN_MOST_GLYPHS)
        return document_refuse(list ? list : document->root, error,
                               "glyphs must be a list of at most %d", SIGN_MOST_GLYPHS);
    glyphs->each = calloc(count + 1, sizeof *glyphs->each);
    if (!glyphs->each)
        return error_no_memory(error);
    for (int i = 0; i < count; i++)
        if (!read_glyph(document, document_item(document, list, i), glyphs, error))
            return false;
    return true;
}

bool sign_glyphs_parse(const struct file_content *file, struct sign_glyphs *glyphs,
                       struct scanrig_error *error)
{
    *glyphs = (struct sign_glyphs){0};
    struct document document;
    bool parsed = document_init(&document, file, error) && read_glyphs(&document, glyphs, error);
    document_destroy(&document);
    return parsed;
}

void sign_glyphs_destroy(struct sign_glyphs *glyphs)
{
    for (int i = 0; i < glyphs->count; i++)
        picture_destroy(&glyphs->each[i].picture);
    free(glyphs->each);
    *glyphs = (struct sign_glyphs){0};
}
