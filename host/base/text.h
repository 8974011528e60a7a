/* Text from outside: numbers that users type, and names that must stay text when printed. */
#ifndef HOST_BASE_TEXT_H
#define HOST_BASE_TEXT_H

#include <stdio.h>

#include "host/base/error.h"

/* Decimal, or hexadecimal after 0x. `what` names the value in the error. */
bool text_to_integer(const char *text, const char *what, int64_t low, int64_t high, int64_t *value,
                     struct scanrig_error *error);
bool text_to_real(const char *text, const char *what, double low, double high, double *value,
                  struct scanrig_error *error);
/* The place of `text` among `choices`, which end with a null pointer. */
bool text_to_choice(const char *text, const char *what, const char *const *choices, int *index,
                    struct scanrig_error *error);

/* The length of the well-formed UTF-8 character at `text`, or 0. */
int text_decode_utf8(const char *text, uint32_t *code_point);

/* Prints control characters and broken UTF-8 as \xNN, so that a name cannot steer a terminal. */
void text_print(FILE *stream, const char *text);

/* "PROGRAM: message", and the hint on a line of its own, to standard error. */
void text_print_error(const char *program, const struct scanrig_error *error);

#endif
