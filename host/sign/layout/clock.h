/* The time and the date in a message. Each digit or name is a slot, with a word for each value of
 * one of the calendar's counters. */
#ifndef HOST_SIGN_LAYOUT_CLOCK_H
#define HOST_SIGN_LAYOUT_CLOCK_H

#include "host/sign/layout/figure.h"
#include "host/text/fit.h"

enum { SIGN_CLOCK_MOST_SLOTS = 4 };

struct sign_clock_slot {
    char letter; /* of the format; 0 for no slot */
    int place;   /* of a digit: 1, 10, 100 or 1000. 0 for a name */
    const struct sign_style *style;
};

/* The slots that % and this letter stand for. Returns how many: 0 if the letter is unknown. */
int sign_clock_slots(char letter, const struct sign_style *style, struct sign_clock_slot *slots);

/* Draws each word in the middle of the widest one's room. Destroy the figure even on failure. */
bool sign_clock_draw(const struct sign_clock_slot *slot, struct fonts *fonts,
                     const struct text_fit *fit, int rows, struct sign_figure *figure,
                     struct scanrig_error *error);

#endif
