/* 8.3 names: reading them, and making the alias that every long name needs. */
#include "host/fat/folder/short_name.h"

#include <string.h>
#include <uchar.h>
#include <utf8proc.h>

#include "host/base/bytes.h"

enum { BASE_SIZE = 8, EXTENSION_SIZE = 3, LOWER_BASE = 0x08, LOWER_EXTENSION = 0x10 };

/* Code page 850 has every Latin letter of 437 in the same place, and others where 437 has Greek
 * and box corners. mtools stores "canción.mp3" in it, with no long name. */
static const char16_t upper_half[] = u"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒ"
                                     u"áíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐"
                                     u"└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀"
                                     u"ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0";

static void decode_part(const uint8_t *bytes, int size, bool lower, struct fat_name *name)
{
    while (size && bytes[size - 1] == ' ')
        size--;
    for (int i = 0; i < size; i++) {
        /* 0xE5 in the first place marks a deleted entry, so 0x05 stands in for it. */
        uint8_t byte = !name->length && bytes[i] == 0x05 ? 0xE5 : bytes[i];
        int32_t code = byte < 0x80 ? byte : upper_half[byte - 0x80];
        name->units[name->length++] = lower ? utf8proc_tolower(code) : code;
    }
}

void fat_short_name_decode(const struct fat_short_name *name, char text[FAT_NAME_SIZE])
{
    const uint8_t *extension = name->bytes + BASE_SIZE;
    struct fat_name wide = {0};
    decode_part(name->bytes, BASE_SIZE, name->case_flags & LOWER_BASE, &wide);
    if (memcmp(extension, "   ", EXTENSION_SIZE) != 0)
        wide.units[wide.length++] = '.';
    decode_part(extension, EXTENSION_SIZE, name->case_flags & LOWER_EXTENSION, &wide);
    fat_name_decode(&wide, text);
}

void fat_short_name_decode_label(const struct fat_short_name *name, char text[FAT_NAME_SIZE])
{
    struct fat_name wide = {0};
    decode_part(name->bytes, FAT_SHORT_SIZE, false, &wide);
    *text = '\0';
    if (wide.length)
        fat_name_decode(&wide, text);
}

uint8_t fat_short_name_sum(const uint8_t bytes[FAT_SHORT_SIZE])
{
    uint8_t sum = 0;
    for (int i = 0; i < FAT_SHORT_SIZE; i++)
        sum = (sum << 7 | sum >> 1) + bytes[i];
    return sum;
}

struct part {
    bool lower, upper, lossy;
};

/* Only ASCII goes into a short name, as the next reader's code page is not known. */
static struct part encode_part(const char *text, const char *end, uint8_t *bytes, int size)
{
    struct part part = {0};
    for (int length = 0; text < end; text++) {
        uint8_t byte = *text;
        bool lower = byte >= 'a' && byte <= 'z', upper = byte >= 'A' && byte <= 'Z';
        bool legal = lower || upper || strchr("0123456789!#$%&'()-@^_`{}~", byte);
        bool dropped = byte == ' ' || byte == '.' || (byte & 0xC0) == 0x80 || length == size;
        part.lower |= lower;
        part.upper |= upper;
        part.lossy |= dropped || !legal;
        if (!dropped)
            bytes[length++] = lower ? byte - 'a' + 'A' : legal ? byte : '_';
    }
    return part;
}

enum fat_short_fit fat_short_name_encode(const char *text, struct fat_short_name *name)
{
    const char *end = strchr(text, '\0');
    const char *dot = strrchr(text + strspn(text, ". "), '.');
    *name = (struct fat_short_name){0};
    memset(name->bytes, ' ', FAT_SHORT_SIZE);
    struct part base = encode_part(text, dot ? dot : end, name->bytes, BASE_SIZE);
    struct part extension =
        encode_part(dot ? dot + 1 : end, end, name->bytes + BASE_SIZE, EXTENSION_SIZE);
    if (base.lossy || extension.lossy)
        return FAT_NEEDS_NUMBER;
    if ((base.lower && base.upper) || (extension.lower && extension.upper))
        return FAT_FITS_BUT_CASE;
    name->case_flags = base.lower * LOWER_BASE | extension.lower * LOWER_EXTENSION;
    return FAT_FITS;
}

static struct fat_short_name with_number(struct fat_short_name name, uint32_t number)
{
    char tail[16];
    int length = snprintf(tail, sizeof tail, "~%u", number);
    int at = 0;
    while (at < BASE_SIZE - length && name.bytes[at] != ' ')
        at++;
    memcpy(name.bytes + at, tail, length);
    return name;
}

void fat_alias_avoid(struct fat_alias *alias, const struct fat_short_name *other)
{
    const uint8_t *digit = memrchr(other->bytes, '~', BASE_SIZE);
    uint32_t number = 0;
    while (digit && ++digit < other->bytes + BASE_SIZE && *digit >= '0' && *digit <= '9')
        number = number * 10 + *digit - '0';
    if (!number || number > FAT_MAX_SLOTS)
        return;
    struct fat_short_name ours = with_number(alias->stem, number);
    if (memcmp(ours.bytes, other->bytes, FAT_SHORT_SIZE) == 0)
        setbit(alias->taken, number);
}

/* A folder with room for one more entry has fewer names than there are numbers. */
struct fat_short_name fat_alias_choose(const struct fat_alias *alias)
{
    uint32_t number = 1;
    while (number < FAT_MAX_SLOTS && isset(alias->taken, number))
        number++;
    return with_number(alias->stem, number);
}
