/* Text from outside: numbers that users type, and names that must stay text when printed. */
#include "host/base/text.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool text_to_integer(const char *text, const char *what, int64_t low, int64_t high, int64_t *value,
                     struct scanrig_error *error)
{
    char *end;
    errno = 0;
    *value = strtoll(text, &end, strncasecmp(text, "0x", 2) == 0 ? 16 : 10);
    if (end != text && !*end && !errno && *value >= low && *value <= high)
        return true;
    return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                           "%s must be a whole number from %" PRId64 " to %" PRId64 ", not '%s'",
                           what, low, high, text);
}

bool text_to_real(const char *text, const char *what, double low, double high, double *value,
                  struct scanrig_error *error)
{
    char *end;
    *value = strtod(text, &end);
    if (end != text && !*end && *value >= low && *value <= high)
        return true;
    return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                           "%s must be a number from %.10g to %.10g, not '%s'", what, low, high,
                           text);
}

bool text_to_choice(const char *text, const char *what, const char *const *choices, int *index,
                    struct scanrig_error *error)
{
    char list[256] = "";
    for (int i = 0; choices[i]; i++) {
        if (strcasecmp(text, choices[i]) == 0) {
            *index = i;
            return true;
        }
        const char *joint = choices[i + 1] ? ", " : " or ";
        size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s", i ? joint : "", choices[i]);
    }
    return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "%s must be %s, not '%s'", what, list,
                           text);
}

int text_decode_utf8(const char *text, uint32_t *code_point)
{
    static const uint32_t least_for_length[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t *bytes = (const uint8_t *)text;
    *code_point = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return 0;
    int length = 2 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t value = bytes[0] & 0x7F >> length;
    for (int i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (bytes[i] & 0x3F);
    }
    bool surrogate = value >= 0xD800 && value <= 0xDFFF;
    if (value < least_for_length[length] || value > 0x10FFFF || surrogate)
        return 0;
    *code_point = value;
    return length;
}

void text_print(FILE *stream, const char *text)
{
    while (*text) {
        uint32_t code;
        int length = text_decode_utf8(text, &code);
        if (length == 0 || code < 0x20 || (code >= 0x7F && code < 0xA0))
            fprintf(stream, "\\x%02x", (uint8_t)*text++);
        else
            text += fwrite(text, length, 1, stream) ? length : 1;
    }
}

void text_print_error(const char *program, const struct scanrig_error *error)
{
    fprintf(stderr, "%s: ", program);
    text_print(stderr, error->message);
    if (error->hint[0]) {
        fputs("\n  ", stderr);
        text_print(stderr, error->hint);
    }
    fputc('\n', stderr);
}
