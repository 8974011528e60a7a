/* From characters to lit pixels on a line: HarfBuzz places the glyphs, and FreeType draws them. */
#ifndef HOST_TEXT_SHAPE_H
#define HOST_TEXT_SHAPE_H

#include "host/picture/picture.h"
#include "host/text/fonts.h"

/* Stands in the text for something that is not text. Like a line's end, it is shaped as nothing. */
enum { SHAPE_OBJECT = 0xFFFC };

struct shape_glyph {
    const struct font *font;
    int id, size;
    int character;      /* the first of its cluster */
    int pen_x, pen_y;   /* as HarfBuzz has it: 64ths of a pixel, and y is up */
    int x, y;           /* the top left of `ink`: pixels, and y is down from the baseline */
    struct picture ink; /* grey, 0 or 255; may have no pixels */
};

struct shape {
    struct shape_glyph *glyphs;
    int count;
    int left, top, right, bottom; /* around the ink, the origin and the advance */
};

/* Destroy the shape even if this fails. */
bool shape_text(struct fonts *fonts, int size, const uint32_t *text, int length,
                struct shape *shape, struct scanrig_error *error);
void shape_destroy(struct shape *shape);

#endif
