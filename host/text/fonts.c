/* Finding fonts with fontconfig, and opening them for FreeType and HarfBuzz. */
#include "host/text/fonts.h"

#include <freetype/ftbdf.h>
#include <hb-ft.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "host/base/bytes.h"
#include "host/text/encoding.h"

/* Of Debian's Thai fonts, Loma has the largest letters for the height of its stacked marks. */
#define DEFAULT_FONTS "Loma,DejaVu Sans:scalable=true:color=false"
/* No outline font can be read in 16 rows with three marks stacked. This one was drawn for it. */
#define SMALL_FONT "/usr/share/fonts/X11/misc/etl14-thai.pcf.gz"

enum { TIS620_FROM_UNICODE = 0x0E01 - 0xA1 };

int font_glyph(const struct font *font, uint32_t character)
{
    if (character == NO_BREAK_SPACE)
        character = ' ';
    if (font->is_tis620 && character >= 0x80)
        character = encoding_is_thai(character) ? character - TIS620_FROM_UNICODE : UINT32_MAX;
    return (int)FT_Get_Char_Index(font->face, character);
}

static hb_bool_t nominal_glyph(hb_font_t *shaper, void *font, hb_codepoint_t character,
                               hb_codepoint_t *glyph, void *unused)
{
    (void)shaper, (void)unused;
    *glyph = font_glyph(font, character);
    return *glyph != 0;
}

static void prepare_bitmaps(struct font *font)
{
    const char *encoding, *registry;
    font->is_tis620 = !FT_Get_BDF_Charset_ID(font->face, &encoding, &registry) && registry &&
                      strncasecmp(registry, "tis620", 6) == 0 && font->face->num_charmaps &&
                      !FT_Set_Charmap(font->face, font->face->charmaps[0]);
    if (!font->face->charmap || FT_Select_Size(font->face, 0))
        return;
    font->size = font->face->size->metrics.y_ppem;

    hb_font_t *plain = hb_ft_font_create(font->face, NULL);
    hb_font_funcs_t *functions = hb_font_funcs_create();
    hb_font_funcs_set_nominal_glyph_func(functions, nominal_glyph, NULL, NULL);
    font->shaper = hb_font_create_sub_font(plain);
    hb_font_set_funcs(font->shaper, functions, font, NULL);
    hb_font_funcs_destroy(functions);
    hb_font_destroy(plain);
}

/* HarfBuzz reads the outlines' own tables, so that positions are those that hb-shape gives. */
static void prepare_outlines(struct font *font)
{
    hb_face_t *face = hb_ft_face_create(font->face, NULL);
    font->shaper = FT_IS_SFNT(font->face) ? hb_font_create(face) : NULL;
    hb_face_destroy(face);
}

void font_set_size(struct font *font, int size)
{
    if (!FT_IS_SCALABLE(font->face) || font->size == size)
        return;
    font->size = size;
    FT_Set_Pixel_Sizes(font->face, 0, size);
    hb_font_set_scale(font->shaper, 64 * size, 64 * size);
}

static void close_font(struct font *font)
{
    hb_font_destroy(font->shaper);
    if (font->face)
        FT_Done_Face(font->face);
    free(font->data);
    free(font->name);
}

static struct font *find_open(struct fonts *fonts, const char *name, int index)
{
    for (struct font *font = fonts->open; font < fonts->open + fonts->count; font++)
        if (font->index == index && strcmp(font->name, name) == 0)
            return font;
    return NULL;
}

/* From `file`, which it takes over, if that has data. */
static bool open_font(struct fonts *fonts, const char *name, int index, struct file_content file,
                      struct font **result, struct scanrig_error *error)
{
    if (fonts->count == FONTS_MOST) {
        free(file.data);
        return error_set(error, "more than %d fonts are needed", FONTS_MOST);
    }
    struct font *font = &fonts->open[fonts->count];
    *font = (struct font){.name = strdup(name), .index = index, .data = file.data};
    FT_Error failed =
        file.data ? FT_New_Memory_Face(fonts->library, file.data, file.size, index, &font->face)
                  : FT_New_Face(fonts->library, name, index, &font->face);
    if (!failed)
        (FT_IS_SCALABLE(font->face) ? prepare_outlines : prepare_bitmaps)(font);
    if (!font->shaper || !font->name) {
        close_font(font);
        return error_set(
            error, "%s is not a TrueType, OpenType, BDF or PCF font in Unicode or TIS-620", name);
    }
    fonts->count++;
    *result = font;
    return true;
}

static bool open_installed(struct fonts *fonts, FcPattern *pattern, struct font **font,
                           struct scanrig_error *error)
{
    FcChar8 *path = (FcChar8 *)"";
    int index = 0;
    FcPatternGetString(pattern, FC_FILE, 0, &path);
    FcPatternGetInteger(pattern, FC_INDEX, 0, &index);
    *font = find_open(fonts, (char *)path, index);
    return *font || open_font(fonts, (char *)path, index, (struct file_content){0}, font, error);
}

/* The installed fonts, the best match first; or null. Takes over `pattern`, which may be null. */
static FcFontSet *sort_fonts(struct fonts *fonts, FcPattern *pattern)
{
    if (!pattern)
        return NULL;
    FcResult result;
    FcConfigSubstitute(fonts->config, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    FcFontSet *sorted = FcFontSort(fonts->config, pattern, FcTrue, NULL, &result);
    FcPatternDestroy(pattern);
    return sorted;
}

bool fonts_init(struct fonts *fonts, struct scanrig_error *error)
{
    *fonts = (struct fonts){.config = FcInitLoadConfigAndFonts()};
    if (!fonts->config || FT_Init_FreeType(&fonts->library))
        return error_set(error, "cannot start fontconfig and FreeType");
    fonts->stand_ins = sort_fonts(fonts, FcNameParse((const FcChar8 *)DEFAULT_FONTS));
    if (fonts->stand_ins && fonts->stand_ins->nfont > 0)
        return fonts_choose_family(fonts, "", error);
    error_set(error, "no font is installed");
    return error_hint(error, "On Debian, install fonts-tlwg-loma-ttf.");
}

void fonts_destroy(struct fonts *fonts)
{
    for (int i = 0; i < fonts->count; i++)
        close_font(&fonts->open[i]);
    if (fonts->stand_ins)
        FcFontSetDestroy(fonts->stand_ins);
    if (fonts->config)
        FcConfigDestroy(fonts->config);
    FT_Done_FreeType(fonts->library);
    *fonts = (struct fonts){0};
}

bool fonts_names_a_file(const char *name)
{
    static const char *const endings[] = {".ttf", ".otf", ".ttc", ".bdf", ".pcf", ".otb", ".gz"};
    const char *ending = strrchr(name, '.');
    for (size_t i = 0; ending && i < COUNT_OF(endings); i++)
        if (strcasecmp(ending, endings[i]) == 0)
            return true;
    return strchr(name, '/') != NULL;
}

/* The part before any colon, without the backslashes that fc-list prints. FcNameParse() would end
 * it at a hyphen, and take the rest for a size. */
static void copy_family(const char *name, char family[FONT_NAME_SIZE])
{
    int length = 0;
    for (; *name && *name != ':' && length < FONT_NAME_SIZE - 1; name++)
        if (*name != '\\')
            family[length++] = *name;
    family[length] = '\0';
}

/* fontconfig answers any name with some font, which would hide a typing error. */
static bool answers_to(FcPattern *font, const char *family)
{
    static const char *const generic[] = {"sans", "sans-serif", "serif", "monospace"};
    FcChar8 *own;
    for (int i = 0; FcPatternGetString(font, FC_FAMILY, i, &own) == FcResultMatch; i++)
        if (strcasecmp(family, (char *)own) == 0)
            return true;
    for (size_t i = 0; i < COUNT_OF(generic); i++)
        if (strcasecmp(family, generic[i]) == 0)
            return true;
    return false;
}

bool fonts_choose_family(struct fonts *fonts, const char *name, struct scanrig_error *error)
{
    fonts->is_default = !*name;
    if (fonts->is_default)
        return open_installed(fonts, fonts->stand_ins->fonts[0], &fonts->chosen, error);
    char family[FONT_NAME_SIZE];
    copy_family(name, family);
    FcPattern *pattern = FcNameParse((const FcChar8 *)strchrnul(name, ':'));
    if (pattern)
        FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)family);
    FcFontSet *sorted = sort_fonts(fonts, pattern);
    bool chosen = sorted && sorted->nfont > 0 && answers_to(sorted->fonts[0], family);
    if (chosen) {
        chosen = open_installed(fonts, sorted->fonts[0], &fonts->chosen, error);
    } else {
        error_set(error, "no font called '%s' is installed", name);
        error_hint(error, "'fc-list : family' lists them. A font's file can be named instead.");
    }
    if (sorted)
        FcFontSetDestroy(sorted);
    return chosen;
}

bool fonts_choose_small(struct fonts *fonts)
{
    struct scanrig_error ignored;
    struct font *font = find_open(fonts, SMALL_FONT, 0);
    if (!font && !open_font(fonts, SMALL_FONT, 0, (struct file_content){0}, &font, &ignored))
        return false;
    font->is_small = true;
    fonts->chosen = font;
    return true;
}

bool fonts_choose_again(struct fonts *fonts, const char *name)
{
    struct font *font = find_open(fonts, name, 0);
    if (font) {
        fonts->chosen = font;
        fonts->is_default = false;
    }
    return font != NULL;
}

bool fonts_choose_file(struct fonts *fonts, const char *name, struct file_content *file,
                       struct scanrig_error *error)
{
    struct file_content taken = *file;
    *file = (struct file_content){0};
    fonts->is_default = false;
    return taken.data ? open_font(fonts, name, 0, taken, &fonts->chosen, error)
                      : error_set(error, "%s is empty", name);
}

static bool can_stand_in(FcPattern *pattern, uint32_t character)
{
    FcCharSet *characters;
    FcBool outline = FcFalse, colour = FcFalse;
    FcChar8 *format = (FcChar8 *)"";
    FcPatternGetBool(pattern, FC_OUTLINE, 0, &outline);
    FcPatternGetBool(pattern, FC_COLOR, 0, &colour);
    FcPatternGetString(pattern, FC_FONTFORMAT, 0, &format);
    return outline && !colour && strcmp((char *)format, "Type 1") != 0 &&
           FcPatternGetCharSet(pattern, FC_CHARSET, 0, &characters) == FcResultMatch &&
           FcCharSetHasChar(characters, character);
}

bool fonts_find(struct fonts *fonts, uint32_t character, struct font **font,
                struct scanrig_error *error)
{
    *font = fonts->chosen;
    if (font_glyph(*font, character))
        return true;
    for (int i = 0; i < fonts->stand_ins->nfont; i++)
        if (can_stand_in(fonts->stand_ins->fonts[i], character))
            return open_installed(fonts, fonts->stand_ins->fonts[i], font, error);
    char letter[5] = "";
    utf8proc_encode_char((int32_t)character, (uint8_t *)letter);
    error_set(error, "no font has a glyph for U+%04X '%s'", character, letter);
    return error_hint(error, "Install a font that has it, or draw it in a glyph file.");
}
