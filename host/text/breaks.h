/* Where a line may break: after spaces, and between the words of Thai, which has none. */
#ifndef HOST_TEXT_BREAKS_H
#define HOST_TEXT_BREAKS_H

#include "host/base/error.h"

/* Sets `may_break[i]` if a line may begin with character i. `text` ends with a zero. */
bool breaks_find(const uint32_t *text, int length, bool *may_break, struct scanrig_error *error);

#endif
