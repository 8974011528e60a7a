/* Stacking Thai vowels and tone marks. An outline font's gaps between them are less than a pixel at
 * a sign's sizes, so rounding would run them together; a bitmap font has one place for each. */
#ifndef HOST_TEXT_MARKS_H
#define HOST_TEXT_MARKS_H

#include "host/text/shape.h"

/* A letter and the marks that it has so far. */
struct marks_stack {
    struct shape_glyph *letter;
    uint32_t character;
    bool has_upper;
    int left; /* how far its upper marks have stepped aside */
};

/* Leaves a dark pixel between `mark` and each glyph from the letter on. */
void marks_place(struct marks_stack *stack, struct shape_glyph *mark);

#endif
