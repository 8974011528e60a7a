/* Telling a text's encoding, and bringing it to UTF-8. */
#include "host/text/encoding.h"

#include <ctype.h>
#include <hb.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/base/text.h"

#define UTF8_BOM "\xEF\xBB\xBF"

enum { LAST_CONSONANT = 0x0E2E, BAHT = 0x0E3F, LAST_MARK = 0x0E4E };

static bool starts_with(const struct file_content *file, const char *mark)
{
    return file->size >= strlen(mark) && memcmp(file->data, mark, strlen(mark)) == 0;
}

/* Without a BOM, UTF-16 shows in its high bytes: 0 for Latin and 0x0E for Thai, which no other
 * text has. */
static const char *utf16_of(const struct file_content *file)
{
    if (starts_with(file, "\xFF\xFE"))
        return "UTF-16LE";
    if (starts_with(file, "\xFE\xFF"))
        return "UTF-16BE";
    size_t high[2] = {0};
    for (size_t at = 0; at < file->size; at++)
        high[at % 2] += file->data[at] == 0 || file->data[at] == 0x0E;
    if (file->size % 2 || 4 * (high[0] + high[1]) <= file->size)
        return NULL;
    return high[1] >= high[0] ? "UTF-16LE" : "UTF-16BE";
}

/* Stops at the first byte that the encoding has no use for. */
static bool convert(const struct file_content *file, const char *encoding, char *text)
{
    *text = '\0';
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    char *from = (char *)file->data, *to = text;
    size_t left = file->size, room = 3 * file->size;
    iconv(converter, &from, &left, &to, &room);
    iconv_close(converter);
    *to = '\0';
    return left == 0 && strlen(text) == (size_t)(to - text);
}

static bool is_thai_mark(uint32_t code)
{
    return code == 0x0E31 || (code >= 0x0E34 && code <= 0x0E3A) ||
           (code >= 0x0E47 && code <= LAST_MARK);
}

/* Marks count too; digits and signs do not. */
static bool is_thai_letter(uint32_t code)
{
    return encoding_is_thai(code) && code <= LAST_MARK && code != BAHT;
}

static bool is_thai_syllable(uint32_t first, uint32_t second)
{
    return is_thai_letter(first) && is_thai_letter(second) && MIN(first, second) <= LAST_CONSONANT;
}

static bool is_latin_letter(uint32_t code)
{
    return code < 0x80 && isalpha((int)code);
}

/* Western text reads as Windows-874 too. Its é then is a mark with no letter to sit on, which is
 * never Thai. Its £ is a lone letter and its ñ a digit within a word, which are believed only if
 * the text has a Thai syllable somewhere. Returns the character that gives it away, or null. */
static char *find_misreading(char *text)
{
    char *doubtful = NULL;
    bool has_syllable = false;
    uint32_t before = 0, code = 0;
    for (int length; *text && (length = text_decode_utf8(text, &code)); text += length) {
        if (is_thai_mark(code) && !encoding_is_thai(before))
            return text;
        bool touches_latin = is_latin_letter(before) || is_latin_letter((uint8_t)text[length]);
        if (!doubtful && (is_thai_letter(code) || (encoding_is_thai(code) && touches_latin)))
            doubtful = text;
        has_syllable |= is_thai_syllable(before, code);
        before = code;
    }
    return has_syllable ? NULL : doubtful;
}

/* UTF-8 that was cut short or damaged still has whole Thai letters in it. */
static bool has_utf8_thai(const struct file_content *file)
{
    const uint8_t *data = file->data;
    for (size_t at = 0; at + 8 <= file->size; at++) {
        int letters = 0;
        for (size_t each = at; each < at + 8; each += 3)
            letters += data[each] == 0xE0 && (data[each + 1] | 1) == 0xB9;
        if (letters == 3)
            return true;
    }
    return false;
}

/* Returns the number of the last line. */
static int tidy_lines(char *text)
{
    int line = 1;
    char *to = text;
    for (const char *from = text + (strncmp(text, UTF8_BOM, 3) ? 0 : 3); *from; from++) {
        if (from[0] == '\r' && from[1] == '\n')
            continue;
        *to = *from == '\r' ? '\n' : *from;
        line += *to++ == '\n';
    }
    *to = '\0';
    return line;
}

/* On failure, `text` ends where the fault is. */
static bool decode(const struct file_content *file, char *text)
{
    const char *utf16 = utf16_of(file);
    if (utf16)
        return convert(file, utf16, text);
    if (convert(file, "UTF-8", text))
        return true;
    if (starts_with(file, UTF8_BOM) || has_utf8_thai(file) || !convert(file, "CP874", text))
        return false;
    char *misread = find_misreading(text);
    if (misread)
        *misread = '\0';
    return !misread;
}

bool encoding_decode(const struct file_content *file, char **text, struct scanrig_error *error)
{
    *text = calloc(3 * file->size + 1, 1);
    if (!*text)
        return error_no_memory(error);
    bool decoded = file->size == 0 || decode(file, *text);
    int line = tidy_lines(*text);
    if (decoded)
        return true;
    free(*text);
    *text = NULL;
    error_set(error, "line %d: this is not text in UTF-8, UTF-16 or Windows-874", line);
    return error_hint(error, "Save it as UTF-8.");
}

int encoding_next(const char *text, uint32_t *character)
{
    int length = text_decode_utf8(text, character), more;
    uint32_t accent, both;
    while (length && *character && (more = text_decode_utf8(text + length, &accent)) &&
           hb_unicode_compose(hb_unicode_funcs_get_default(), *character, accent, &both)) {
        *character = both;
        length += more;
    }
    return length;
}
