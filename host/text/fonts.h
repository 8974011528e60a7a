/* A chosen font, and the fonts that stand in for the characters that it lacks. */
#ifndef HOST_TEXT_FONTS_H
#define HOST_TEXT_FONTS_H

#include <fontconfig/fontconfig.h>
#include <freetype/freetype.h>
#include <hb.h>

#include "host/base/file.h"

enum { FONTS_MOST = 64, FONT_MOST_BYTES = 64 << 20, FONT_NAME_SIZE = 256 };

struct font {
    char *name; /* its file */
    int index;  /* within the file */
    uint8_t *data;
    FT_Face face;
    hb_font_t *shaper; /* in 64ths of a pixel */
    int size;          /* pixels to the em */
    bool is_small;     /* the default for low lines */
    bool is_tis620;    /* a bitmap font in the old Thai encoding */
};

struct fonts {
    FT_Library library;
    FcConfig *config;
    FcFontSet *stand_ins; /* the default font first */
    struct font open[FONTS_MOST];
    int count;
    struct font *chosen;
    bool is_default;
};

/* Chooses the default font. Destroy it even if this fails, and do not move it. */
bool fonts_init(struct fonts *fonts, struct scanrig_error *error);
void fonts_destroy(struct fonts *fonts);

/* Whether a font's name is that of a file rather than of an installed family. */
bool fonts_names_a_file(const char *name);

/* A family as fontconfig spells it, such as "Waree:bold", or "" for the default. */
bool fonts_choose_family(struct fonts *fonts, const char *name, struct scanrig_error *error);
/* The default for small text, a bitmap font. False if it is not installed. */
bool fonts_choose_small(struct fonts *fonts);
/* True if this file is open already; it is then chosen. */
bool fonts_choose_again(struct fonts *fonts, const char *name);
/* TrueType, OpenType, BDF or PCF. Takes over `file->data`, even if it fails. */
bool fonts_choose_file(struct fonts *fonts, const char *name, struct file_content *file,
                       struct scanrig_error *error);

/* The chosen font if it has the character, else a stand-in. The error names a missing one. */
bool fonts_find(struct fonts *fonts, uint32_t character, struct font **font,
                struct scanrig_error *error);

/* 0 if it has none. */
int font_glyph(const struct font *font, uint32_t character);
/* A bitmap font keeps its own size. */
void font_set_size(struct font *font, int size);

#endif
