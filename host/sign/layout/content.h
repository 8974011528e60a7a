/* A message's spans as one string, in which each picture, own glyph and slot of the clock is one
 * character. */
#ifndef HOST_SIGN_LAYOUT_CONTENT_H
#define HOST_SIGN_LAYOUT_CONTENT_H

#include "host/sign/layout/clock.h"

struct sign_content {
    uint32_t text[SIGN_MOST_CHARACTERS + 1]; /* ends with a zero */
    struct sign_cell {
        const struct sign_span *span;
        /* For a SHAPE_OBJECT. A slot's figure is made once the size of the text is known. */
        struct sign_figure figure;
        struct sign_clock_slot slot;
        bool on_baseline;
    } cells[SIGN_MOST_CHARACTERS];
    int length, pixels;
    int line; /* for an error: that of the span being read, and then the message's */
};

/* `content` starts as all zero. Destroy it even if this fails. */
bool sign_content_read(const struct sign_playlist *playlist, const struct sign_message *message,
                       int most_rows, struct sign_content *content, struct scanrig_error *error);
void sign_content_destroy(struct sign_content *content);

#endif
