/* Shaping and drawing a line of text. */
#include "host/text/shape.h"

#include <stdlib.h>

#include "host/base/bytes.h"
#include "host/text/marks.h"

enum { LARGEST_GLYPH = 1024 };

/* Characters that share a font and a script. */
struct run {
    const uint32_t *text;
    int start, end;
    struct font *font;
    hb_script_t script;
};

static int whole_pixels(int sixty_fourths)
{
    return (sixty_fourths + 32) >> 6;
}

/* Joiners, selectors and the like, which need no glyph. */
static bool is_invisible(uint32_t character)
{
    hb_unicode_funcs_t *unicode = hb_unicode_funcs_get_default();
    return hb_unicode_general_category(unicode, character) == HB_UNICODE_GENERAL_CATEGORY_FORMAT ||
           (character >= 0xFE00 && character <= 0xFE0F) || character == SHAPE_OBJECT ||
           character == '\n';
}

static bool find_run(struct fonts *fonts, int length, struct run *run, struct scanrig_error *error)
{
    for (; run->end < length && !is_invisible(run->text[run->end]); run->end++) {
        uint32_t character = run->text[run->end];
        hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), character);
        struct font *font = run->font;
        if ((script != HB_SCRIPT_INHERITED || !font || !font_glyph(font, character)) &&
            !fonts_find(fonts, character, &font, error))
            return false;
        if (script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED)
            script = run->script;
        if ((run->font && font != run->font) || (run->script && script != run->script))
            break;
        run->font = font;
        run->script = script;
    }
    return true;
}

static bool is_lit(const FT_Bitmap *bitmap, int x, int y)
{
    return bitmap->buffer[y * bitmap->pitch + x / 8] << x % 8 & 0x80;
}

/* Bitmap fonts pad their glyphs, so the ink is cut out. */
static bool draw_glyph(struct shape_glyph *glyph, struct scanrig_error *error)
{
    FT_Face face = glyph->font->face;
    const FT_Bitmap *bitmap = &face->glyph->bitmap;
    if (FT_Load_Glyph(face, glyph->id, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) ||
        bitmap->width > LARGEST_GLYPH || bitmap->rows > LARGEST_GLYPH ||
        (bitmap->rows && bitmap->pixel_mode != FT_PIXEL_MODE_MONO))
        return error_set(error, "cannot draw glyph %d of %s", glyph->id, glyph->font->name);

    int left = LARGEST_GLYPH, top = LARGEST_GLYPH, right = 0, bottom = 0;
    for (int y = 0; y < (int)bitmap->rows; y++)
        for (int x = 0; x < (int)bitmap->width; x++)
            if (is_lit(bitmap, x, y)) {
                left = MIN(left, x), right = MAX(right, x + 1);
                top = MIN(top, y), bottom = y + 1;
            }
    if (!right)
        return true;
    if (!picture_create(&glyph->ink, right - left, bottom - top, PICTURE_GREY, error))
        return false;
    for (int y = top; y < bottom; y++)
        for (int x = left; x < right; x++)
            *picture_at(&glyph->ink, x - left, y - top) = is_lit(bitmap, x, y) ? 255 : 0;
    glyph->x += face->glyph->bitmap_left + left;
    glyph->y += top - face->glyph->bitmap_top;
    return true;
}

/* A mark is rounded to the pixel from its letter, so that a syllable looks the same everywhere. */
static bool add_glyphs(struct shape *shape, hb_buffer_t *buffer, const struct run *run, int *pen,
                       struct scanrig_error *error)
{
    unsigned count;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(buffer, NULL);
    struct shape_glyph *glyphs =
        reallocarray(shape->glyphs, shape->count + count + 1, sizeof *glyphs);
    if (!glyphs)
        return error_no_memory(error);
    shape->glyphs = glyphs;

    int letter_pen = *pen;
    struct marks_stack stack = {0};
    for (unsigned i = 0; i < count; *pen += places[i++].x_advance) {
        struct shape_glyph *glyph = &glyphs[shape->count++];
        if (places[i].x_advance) {
            letter_pen = *pen;
            stack = (struct marks_stack){glyph, .character = run->text[infos[i].cluster]};
        }
        *glyph = (struct shape_glyph){
            .font = run->font,
            .id = infos[i].codepoint,
            .size = run->font->size,
            .character = infos[i].cluster,
            .pen_x = *pen + places[i].x_offset,
            .pen_y = places[i].y_offset,
        };
        glyph->x = whole_pixels(letter_pen) + whole_pixels(glyph->pen_x - letter_pen);
        glyph->y = -whole_pixels(glyph->pen_y);
        if (!draw_glyph(glyph, error))
            return false;
        if (run->script == HB_SCRIPT_THAI && stack.letter && glyph != stack.letter)
            marks_place(&stack, glyph);
    }
    return true;
}

static bool shape_run(const struct run *run, struct shape *shape, int *pen,
                      struct scanrig_error *error)
{
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf32(buffer, run->text, run->end, run->start, run->end - run->start);
    hb_buffer_set_language(buffer, hb_language_from_string("und", -1)); /* not the locale's */
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(run->font->shaper, buffer, NULL, 0);
    bool added = add_glyphs(shape, buffer, run, pen, error);
    hb_buffer_destroy(buffer);
    return added;
}

static void measure(struct shape *shape, int advance)
{
    shape->right = MAX(advance, 0);
    for (int i = 0; i < shape->count; i++) {
        const struct shape_glyph *each = &shape->glyphs[i];
        if (!each->ink.pixels)
            continue;
        shape->left = MIN(shape->left, each->x);
        shape->top = MIN(shape->top, each->y);
        shape->right = MAX(shape->right, each->x + each->ink.width);
        shape->bottom = MAX(shape->bottom, each->y + each->ink.height);
    }
}

bool shape_text(struct fonts *fonts, int size, const uint32_t *text, int length,
                struct shape *shape, struct scanrig_error *error)
{
    *shape = (struct shape){0};
    int pen = 0;
    for (int at = 0; at < length;) {
        struct run run = {text, .start = at, .end = at};
        if (!find_run(fonts, length, &run, error))
            return false;
        at = MAX(run.end, at + 1);
        if (!run.font)
            continue;
        font_set_size(run.font, size);
        if (!shape_run(&run, shape, &pen, error))
            return false;
    }
    measure(shape, whole_pixels(pen));
    return true;
}

void shape_destroy(struct shape *shape)
{
    for (int i = 0; i < shape->count; i++)
        picture_destroy(&shape->glyphs[i].ink);
    free(shape->glyphs);
    *shape = (struct shape){0};
}
