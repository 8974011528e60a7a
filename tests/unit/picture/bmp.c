/* The BMP decoder, on seeded random files of every version, depth and coding. */
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/base/random.h"
#include "host/picture/load.h"
#include "tests/support/unit.h"

enum { MAX_WIDTH = 21, MAX_HEIGHT = 6 };
enum { OFFSET_AT = 10, INFO_AT = 14, WIDTH_AT = 18, HEIGHT_AT = 22, DEPTH_AT = 28, CODING_AT = 30 };

static struct scanrig_error error;

/* A file, and the picture that it means. */
struct sample {
    uint64_t seed;
    int info_size, width, height, depth, compression;
    bool top_down, runs;
    int shifts[4], bits[4]; /* of each channel, above 8 bits a pixel */
    uint32_t palette[256];
    uint8_t bytes[4096];
    size_t size;
    uint8_t rgba[MAX_HEIGHT][MAX_WIDTH][4];
};

static int pick(struct sample *sample, int low, int high)
{
    return low + (int)random_below(&sample->seed, high - low + 1);
}

static uint32_t pick_pixel(struct sample *sample)
{
    uint32_t opaque_enough = sample->bits[3] ? 1U << (sample->shifts[3] + sample->bits[3] - 1) : 0;
    return random_next(&sample->seed) >> (64 - sample->depth) | opaque_enough;
}

static void put(struct sample *sample, size_t size, uint64_t value)
{
    bytes_put_le(sample->bytes + sample->size, size, value);
    sample->size += size;
}

static void choose_fields(struct sample *sample)
{
    int channels = 3 + (sample->info_size != 52 && pick(sample, 0, 1)), turn = pick(sample, 0, 3);
    sample->compression = channels == 4 && sample->info_size == 40 ? 6 : 3;
    for (int i = 0, used = 0; i < channels; i++) {
        int c = (i + turn) % channels;
        sample->shifts[c] = used;
        used += sample->bits[c] = pick(sample, 1, sample->depth - used - (channels - 1 - i));
    }
}

static void choose_kind(struct sample *sample)
{
    static const int sizes[] = {12, 16, 40, 52, 56, 64, 108, 124},
                     depths[] = {1, 2, 4, 8, 16, 24, 32};
    int size = sample->info_size = sizes[pick(sample, 0, COUNT_OF(sizes) - 1)];
    int depth = sample->depth = depths[pick(sample, 0, COUNT_OF(depths) - 1)];
    sample->width = pick(sample, 1, MAX_WIDTH);
    sample->height = pick(sample, 1, MAX_HEIGHT);
    sample->top_down = size > 12 && pick(sample, 0, 1);
    for (int c = 0; c < 3; c++) {
        sample->bits[c] = depth == 16 ? 5 : 8;
        sample->shifts[c] = (2 - c) * sample->bits[c];
    }
    if (size < 40 || pick(sample, 0, 2) == 0)
        return;
    sample->runs = depth == 4 || depth == 8 || (depth == 24 && size == 64);
    if (sample->runs)
        sample->compression = depth == 24 ? 4 : 8 / depth;
    else if (depth >= 16 && size != 64)
        choose_fields(sample);
}

static void put_header(struct sample *sample)
{
    size_t side = sample->info_size == 12 ? 2 : 4;
    put(sample, 2, 'B' | 'M' << 8);
    sample->size = INFO_AT;
    put(sample, 4, sample->info_size);
    put(sample, side, sample->width);
    put(sample, side, sample->top_down ? -sample->height : sample->height);
    put(sample, 2, 1);
    put(sample, 2, sample->depth);
    put(sample, 4, sample->compression);
    size_t end = INFO_AT + sample->info_size;
    if (sample->compression == 3 || sample->compression == 6) {
        sample->size = INFO_AT + 40;
        for (int c = 0; c < 4 && sample->bits[c]; c++)
            put(sample, 4, ((1ULL << sample->bits[c]) - 1) << sample->shifts[c]);
        end = MAX(end, sample->size);
    }
    sample->size = end;
    for (int i = 0; sample->depth <= 8 && i < 1 << sample->depth; i++)
        put(sample, sample->info_size == 12 ? 3 : 4,
            sample->palette[i] = pick(sample, 0, 0xFFFFFF));
    sample->size += pick(sample, 0, 5);
    bytes_put_le(sample->bytes + OFFSET_AT, 4, sample->size);
}

static void expect(struct sample *sample, int x, int row, uint32_t pixel)
{
    uint8_t *rgba = sample->rgba[sample->top_down ? row : sample->height - 1 - row][x];
    uint32_t colour = sample->depth <= 8 ? sample->palette[pixel] : pixel;
    for (int c = 0; c < 4 && sample->bits[c]; c++) {
        uint64_t top = (1ULL << sample->bits[c]) - 1;
        rgba[c] = ((colour >> sample->shifts[c] & top) * 510 + top) / (2 * top);
    }
}

static void put_pixels(struct sample *sample, int x, int row, int count, int padding)
{
    int depth = sample->depth;
    for (int i = 0; i < count; i++) {
        uint32_t pixel = pick_pixel(sample);
        uint8_t *byte = sample->bytes + sample->size + i * depth / 8;
        if (depth < 8)
            *byte |= pixel << (8 - depth - i * depth % 8);
        else
            bytes_put_le(byte, depth / 8, pixel);
        expect(sample, x + i, row, pixel);
    }
    sample->size += (count * depth + 8 * padding - 1) / (8 * padding) * padding;
}

static void put_run(struct sample *sample, int x, int row, int count)
{
    uint32_t even = pick_pixel(sample), odd = sample->depth == 4 ? pick_pixel(sample) : even;
    put(sample, 1, count);
    put(sample, (sample->depth + 7) / 8, sample->depth == 4 ? even << 4 | odd : even);
    for (int i = 0; i < count; i++)
        expect(sample, x + i, row, i % 2 ? odd : even);
}

static void put_codes(struct sample *sample)
{
    for (int x = 0, row = 0; row < sample->height;) {
        int kind = pick(sample, 0, 9), count = pick(sample, 0, sample->width - x);
        if (kind == 0 || x == sample->width) {
            put(sample, 2, 0);
            x = count = 0, row++;
        } else if (kind == 1 || count == 0) {
            int down = pick(sample, 0, 1);
            put(sample, 4, 2 << 8 | count << 16 | down << 24);
            row += down;
        } else if (kind < 6 && count >= 3) {
            put(sample, 2, count << 8);
            put_pixels(sample, x, row, count, 2);
        } else {
            put_run(sample, x, row, count);
        }
        x += count;
    }
    put(sample, 2, 1 << 8);
}

static void make_sample(struct sample *sample, uint64_t seed)
{
    *sample = (struct sample){.seed = seed};
    for (int i = 0; i < MAX_HEIGHT * MAX_WIDTH; i++)
        sample->rgba[i / MAX_WIDTH][i % MAX_WIDTH][3] = 255;
    choose_kind(sample);
    put_header(sample);
    if (sample->runs)
        put_codes(sample);
    for (int row = 0; !sample->runs && row < sample->height; row++)
        put_pixels(sample, 0, row, sample->width, 4);
}

/* From a copy of just that size, so that ASan sees any read past it. */
static bool decode(const struct sample *sample, size_t size, struct picture *picture)
{
    struct file_content file = {malloc(size), size};
    memcpy(file.data, sample->bytes, size);
    bool decoded = picture_decode(&file, "sample", NULL, picture, &error);
    free(file.data);
    return decoded;
}

static void check_and_destroy(struct picture *picture, const struct sample *sample, int seed)
{
    assert_int_equal(picture->width, sample->width);
    assert_int_equal(picture->height, sample->height);
    for (int y = 0; y < sample->height; y++) {
        uint8_t row[MAX_WIDTH * 4];
        picture_convert_pixels(picture_at(picture, 0, y), picture->channels, row, 4, sample->width);
        if (memcmp(row, sample->rgba[y], 4 * (size_t)sample->width) != 0)
            fail_msg("seed %d: row %d differs", seed, y);
    }
    picture_destroy(picture);
}

TEST(every_kind_of_file_gives_its_pixels)
{
    for (int seed = 0; seed < 5000; seed++) {
        struct sample sample;
        struct picture picture;
        make_sample(&sample, seed);
        assert_succeeds(decode(&sample, sample.size, &picture), &error);
        check_and_destroy(&picture, &sample, seed);
    }
}

TEST(a_cut_file_is_refused_unless_no_pixel_is_lost)
{
    for (int seed = 0; seed < 150; seed++) {
        struct sample sample;
        struct picture picture;
        make_sample(&sample, seed);
        for (size_t size = 2; size < sample.size; size++) {
            if (decode(&sample, size, &picture))
                check_and_destroy(&picture, &sample, seed);
            else
                assert_non_null(strstr(error.message, "cut short"));
        }
    }
}

TEST(a_damaged_file_gives_a_picture_or_a_reason)
{
    for (int seed = 0; seed < 10000; seed++) {
        struct sample sample;
        struct picture picture;
        make_sample(&sample, seed);
        for (int left = pick(&sample, 1, 3); left > 0; left--)
            sample.bytes[pick(&sample, 2, left % 2 ? 70 : (int)sample.size)] ^=
                1 << pick(&sample, 0, 7);
        error.message[0] = '\0';
        bool decoded = decode(&sample, sample.size, &picture);
        assert_int_equal(picture.pixels != NULL, decoded);
        assert_int_equal(error.message[0] == '\0', decoded);
        picture_destroy(&picture);
    }
}

TEST(each_wrong_field_is_named)
{
    static const struct {
        int at;
        uint32_t value;
        const char *words;
    } faults[] = {
        {WIDTH_AT, 0, "holds no pixels"},     {WIDTH_AT, -3, "holds no pixels"},
        {WIDTH_AT, INT32_MAX, "too large"},   {HEIGHT_AT, INT32_MIN, "too large"},
        {HEIGHT_AT, 60000, "cut short"},      {INFO_AT, 200, "header of 200 bytes"},
        {DEPTH_AT, 7, "7 bits a pixel"},      {CODING_AT, 1, "32 bits a pixel"},
        {CODING_AT, 11, "compression 11"},    {OFFSET_AT, 20, "inside the header"},
        {OFFSET_AT, UINT32_MAX, "cut short"}, {INFO_AT + 40, 0x50, "has a gap"},
    };
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        struct sample sample = {
            .info_size = 124, .width = 2, .height = 1, .depth = 32, .compression = 3};
        struct picture picture;
        put_header(&sample);
        bytes_put_le(sample.bytes + faults[i].at, 4, faults[i].value);
        assert_fails(decode(&sample, sample.size + 8, &picture), &error, faults[i].words);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_of_file_gives_its_pixels),
        cmocka_unit_test(a_cut_file_is_refused_unless_no_pixel_is_lost),
        cmocka_unit_test(a_damaged_file_gives_a_picture_or_a_reason),
        cmocka_unit_test(each_wrong_field_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
