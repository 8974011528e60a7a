/* OS/2's Huffman 1D BMP: each row is runs of the two colours in turn, coded as in a fax (T.4). */
#include <string.h>

#include "host/picture/formats/bmp.h"

enum { SHORT_RUNS = 64, CODES = 104, LONGEST_CODE = 13, END_OF_ROW_ZEROS = 11 };

/* For each colour, the codes of runs of 0 to 63, then of 64 to 2560 in steps of 64.
 * Each has a 1 put before it, which marks its length. */
static const uint16_t codes[2][CODES] = {
    {0x0135, 0x0047, 0x0017, 0x0018, 0x001B, 0x001C, 0x001E, 0x001F, 0x0033, 0x0034, 0x0027, 0x0028,
     0x0048, 0x0043, 0x0074, 0x0075, 0x006A, 0x006B, 0x00A7, 0x008C, 0x0088, 0x0097, 0x0083, 0x0084,
     0x00A8, 0x00AB, 0x0093, 0x00A4, 0x0098, 0x0102, 0x0103, 0x011A, 0x011B, 0x0112, 0x0113, 0x0114,
     0x0115, 0x0116, 0x0117, 0x0128, 0x0129, 0x012A, 0x012B, 0x012C, 0x012D, 0x0104, 0x0105, 0x010A,
     0x010B, 0x0152, 0x0153, 0x0154, 0x0155, 0x0124, 0x0125, 0x0158, 0x0159, 0x015A, 0x015B, 0x014A,
     0x014B, 0x0132, 0x0133, 0x0134, 0x003B, 0x0032, 0x0057, 0x00B7, 0x0136, 0x0137, 0x0164, 0x0165,
     0x0168, 0x0167, 0x02CC, 0x02CD, 0x02D2, 0x02D3, 0x02D4, 0x02D5, 0x02D6, 0x02D7, 0x02D8, 0x02D9,
     0x02DA, 0x02DB, 0x0298, 0x0299, 0x029A, 0x0058, 0x029B, 0x0808, 0x080C, 0x080D, 0x1012, 0x1013,
     0x1014, 0x1015, 0x1016, 0x1017, 0x101C, 0x101D, 0x101E, 0x101F},
    {0x0437, 0x000A, 0x0007, 0x0006, 0x000B, 0x0013, 0x0012, 0x0023, 0x0045, 0x0044, 0x0084, 0x0085,
     0x0087, 0x0104, 0x0107, 0x0218, 0x0417, 0x0418, 0x0408, 0x0867, 0x0868, 0x086C, 0x0837, 0x0828,
     0x0817, 0x0818, 0x10CA, 0x10CB, 0x10CC, 0x10CD, 0x1068, 0x1069, 0x106A, 0x106B, 0x10D2, 0x10D3,
     0x10D4, 0x10D5, 0x10D6, 0x10D7, 0x106C, 0x106D, 0x10DA, 0x10DB, 0x1054, 0x1055, 0x1056, 0x1057,
     0x1064, 0x1065, 0x1052, 0x1053, 0x1024, 0x1037, 0x1038, 0x1027, 0x1028, 0x1058, 0x1059, 0x102B,
     0x102C, 0x105A, 0x1066, 0x1067, 0x040F, 0x10C8, 0x10C9, 0x105B, 0x1033, 0x1034, 0x1035, 0x206C,
     0x206D, 0x204A, 0x204B, 0x204C, 0x204D, 0x2072, 0x2073, 0x2074, 0x2075, 0x2076, 0x2077, 0x2052,
     0x2053, 0x2054, 0x2055, 0x205A, 0x205B, 0x2064, 0x2065, 0x0808, 0x080C, 0x080D, 0x1012, 0x1013,
     0x1014, 0x1015, 0x1016, 0x1017, 0x101C, 0x101D, 0x101E, 0x101F},
};

struct reader {
    const struct file_content *data;
    size_t bit;
    uint8_t entries[2][2 << LONGEST_CODE]; /* by code: its place in the table plus 1, or 0 */
};

static bool is_spent(const struct reader *reader)
{
    return reader->bit > reader->data->size * 8;
}

/* Gives ones past the end, so that every loop stops. */
static int read_bit(struct reader *reader)
{
    size_t bit = reader->bit++;
    return is_spent(reader) ? 1 : reader->data->data[bit / 8] >> (7 - bit % 8) & 1;
}

/* The mark between rows is a 1 after more zeros than any code starts with. */
static void skip_row_marks(struct reader *reader)
{
    size_t start;
    do {
        start = reader->bit;
        while (!read_bit(reader))
            continue;
    } while (reader->bit - start > END_OF_ROW_ZEROS);
    reader->bit = start;
}

/* -1 for bits that are no code. */
static int read_code(struct reader *reader, int colour)
{
    for (int code = 1; code < 1 << LONGEST_CODE;) {
        code = code << 1 | read_bit(reader);
        int place = reader->entries[colour][code] - 1;
        if (place >= 0)
            return place < SHORT_RUNS ? place : (place - SHORT_RUNS + 1) * SHORT_RUNS;
    }
    return -1;
}

static bool read_row(struct reader *reader, const struct bmp *bmp, uint8_t *pixel, int channels)
{
    skip_row_marks(reader);
    int left = bmp->width, colour = 0, run;
    do {
        run = read_code(reader, colour);
        if (run < 0 || run > left || is_spent(reader))
            return false;
        for (int i = 0; i < run; i++, pixel += channels)
            memcpy(pixel, bmp->palette[colour], channels);
        left -= run;
        colour ^= run < SHORT_RUNS; /* a long run always ends in a short one */
    } while (left > 0 || run >= SHORT_RUNS);
    return true;
}

bool bmp_expand_huffman(const struct bmp *bmp, struct picture *picture, struct scanrig_error *error)
{
    struct reader reader = {.data = &bmp->data};
    for (int colour = 0; colour < 2; colour++)
        for (int place = 0; place < CODES; place++)
            reader.entries[colour][codes[colour][place]] = place + 1;
    for (int row = 0; row < bmp->height; row++)
        if (!read_row(&reader, bmp, bmp_picture_row(bmp, picture, row), picture->channels))
            return is_spent(&reader) ? error_cut_short(error, "BMP")
                                     : error_bad_bmp(error, "a wrong Huffman code in row %d", row);
    return true;
}
