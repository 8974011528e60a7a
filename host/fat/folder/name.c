/* Long names: UTF-16 on the card, UTF-8 outside, and when two of them are the same name. */
#include "host/fat/folder/name.h"

#include <string.h>
#include <utf8proc.h>

#include "host/base/bytes.h"
#include "host/base/text.h"

enum {
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_BITS = 0x3FF,
    FIRST_PAIRED = 0x10000,
    REPLACEMENT = 0xFFFD,
    DOTLESS_I = 0x131,
};

static bool is_surrogate(uint32_t code, uint32_t half)
{
    return (code & ~SURROGATE_BITS) == half;
}

void fat_name_decode(const struct fat_name *name, char text[FAT_NAME_SIZE])
{
    uint8_t *end = (uint8_t *)text;
    for (int i = 0; i < name->length; i++) {
        int32_t code = name->units[i];
        if (is_surrogate(code, HIGH_SURROGATE) && i + 1 < name->length &&
            is_surrogate(name->units[i + 1], LOW_SURROGATE))
            code =
                FIRST_PAIRED + ((code & SURROGATE_BITS) << 10) + name->units[++i] - LOW_SURROGATE;
        if (!code || code == '/' || code == '\\' || !utf8proc_codepoint_valid(code))
            code = REPLACEMENT;
        end += utf8proc_encode_char(code, end);
    }
    *end = '\0';
    if (!*text || strcmp(text, ".") == 0 || strcmp(text, "..") == 0)
        text[utf8proc_encode_char(REPLACEMENT, (uint8_t *)text)] = '\0';
}

bool fat_name_encode(const char *text, struct fat_name *name, struct scanrig_error *error)
{
    uint32_t code = 0;
    name->length = 0;
    for (int size; *text; text += size) {
        size = text_decode_utf8(text, &code);
        if (!size)
            return error_set(error, "illegal name: it is not UTF-8");
        if (code < ' ' || code == 0x7F)
            return error_set(error, "illegal name: it has a control character");
        if (code < 0x80 && strchr("\"*/:<>?\\|", (int)code))
            return error_set(error, "illegal name: FAT does not allow '%c'", (int)code);
        if (name->length + (code >= FIRST_PAIRED) >= FAT_MAX_NAME)
            return error_set(error, "illegal name: it is over %d characters long", FAT_MAX_NAME);
        if (code >= FIRST_PAIRED) {
            name->units[name->length++] = HIGH_SURROGATE | (code - FIRST_PAIRED) >> 10;
            code = LOW_SURROGATE | (code & SURROGATE_BITS);
        }
        name->units[name->length++] = code;
    }
    return (code != '.' && code != ' ') ||
           error_set(error, "illegal name: it ends in a dot or a space");
}

static int32_t apply_upcase(int32_t code, void *table)
{
    const uint16_t *upcase = table;
    return upcase && code < FIRST_PAIRED ? upcase[code] : code;
}

/* Letter for letter, as desktops compare. Unicode's full folding would let a new "masse" replace
 * "maße", and its capitals would let "sir" replace the Turkish "sır". */
void fat_name_fold(const char *text, const uint16_t *upcase, struct fat_name_key *key)
{
    const ssize_t room = COUNT_OF(key->codes);
    ssize_t length = utf8proc_decompose_custom((const uint8_t *)text, 0, key->codes, room,
                                               UTF8PROC_NULLTERM | UTF8PROC_DECOMPOSE, apply_upcase,
                                               (void *)upcase);
    key->length = length > 0 && length <= room ? (int)length : 0;
    for (int i = 0; i < key->length; i++)
        if (key->codes[i] != DOTLESS_I)
            key->codes[i] = utf8proc_toupper(key->codes[i]);
}

bool fat_name_matches(const char *text, const uint16_t *upcase, const struct fat_name_key *key)
{
    struct fat_name_key other;
    fat_name_fold(text, upcase, &other);
    return key->length && other.length == key->length &&
           memcmp(other.codes, key->codes, key->length * sizeof *key->codes) == 0;
}
