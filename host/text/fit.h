/* The size at which a text fills a line of so many rows, with nothing cut off. */
#ifndef HOST_TEXT_FIT_H
#define HOST_TEXT_FIT_H

#include "host/text/shape.h"

struct text_fit {
    int size, baseline; /* the baseline counts rows from the top */
    /* The last call's work, which the next can often use again. Start from all zero. */
    struct {
        const struct font *font;
        int rows, size;
        bool thai;
    } last;
};

/* Leaves room for the tallest and deepest usual letters, so that messages match. `thai` says that
 * Thai will join this text. For a low line, the default font gives way to the small one. */
bool text_fit(struct fonts *fonts, const uint32_t *text, int length, int rows, bool thai,
              struct text_fit *fit, struct scanrig_error *error);

#endif
