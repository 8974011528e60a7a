/* Line breaks, with libthai's dictionary. */
#include "host/text/breaks.h"

#include <stdlib.h>
#include <thai/thwbrk.h>

#include "host/text/encoding.h"

enum { ZERO_WIDTH_SPACE = 0x200B };

static bool add_thai_breaks(const uint32_t *text, int length, bool *may_break,
                            struct scanrig_error *error)
{
    ThBrk *dictionary = th_brk_new(NULL);
    if (!dictionary)
        return error_set(error, "libthai's dictionary is missing (libthai-data on Debian)");
    int *places = calloc(length, sizeof *places);
    int count =
        places ? th_brk_wc_find_breaks(dictionary, (const thwchar_t *)text, places, length) : 0;
    for (int i = 0; i < count; i++) {
        int at = places[i];
        if (at > 0 && at < length && (encoding_is_thai(text[at - 1]) || encoding_is_thai(text[at])))
            may_break[at] = text[at] != ' ';
    }
    th_brk_delete(dictionary);
    bool added = places || error_no_memory(error);
    free(places);
    return added;
}

bool breaks_find(const uint32_t *text, int length, bool *may_break, struct scanrig_error *error)
{
    bool thai = false;
    for (int at = 0; at < length; at++) {
        may_break[at] =
            at > 0 && text[at] != ' ' && (text[at - 1] == ' ' || text[at - 1] == ZERO_WIDTH_SPACE);
        thai |= encoding_is_thai(text[at]);
    }
    return !thai || add_thai_breaks(text, length, may_break, error);
}
