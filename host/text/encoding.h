/* Text files as people save them. */
#ifndef HOST_TEXT_ENCODING_H
#define HOST_TEXT_ENCODING_H

#include "host/base/file.h"

enum { NO_BREAK_SPACE = 0xA0 };

/* From UTF-8, UTF-16 or Windows-874, with or without a BOM and with any line ends, to a UTF-8
 * string whose lines end in \n. The caller frees `*text`. */
bool encoding_decode(const struct file_content *file, char **text, struct scanrig_error *error);

/* As text_decode_utf8(), but a letter and its accents are one character where Unicode has one. */
int encoding_next(const char *text, uint32_t *character);

static inline bool encoding_is_thai(uint32_t code_point)
{
    return code_point >= 0x0E01 && code_point <= 0x0E5B;
}

#endif
