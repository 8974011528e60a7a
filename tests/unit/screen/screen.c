/* The bytes of each layout, and that what a layout can hold comes through unchanged. */
#include "host/screen/screen.h"

#include <string.h>

#include "host/base/random.h"
#include "tests/support/unit.h"

enum { WIDTH = SCREEN_WIDTH, HEIGHT = SCREEN_HEIGHT, PIXELS = WIDTH * HEIGHT };

static struct scanrig_error error;
static uint8_t pixels[PIXELS][3];
static const struct picture whole = {WIDTH, HEIGHT, PICTURE_RGB, (uint8_t *)pixels};

static struct scanrig_screen encode(const struct picture *picture, struct screen_options options)
{
    struct scanrig_screen screen;
    assert_succeeds(screen_encode(picture, &options, &screen, &error), &error);
    return screen;
}

static void check_shows(struct scanrig_screen *screen, const void *rgb)
{
    struct picture shown;
    assert_succeeds(screen_render(screen, &shown, &error), &error);
    assert_true(memcmp(shown.pixels, rgb, picture_size(&shown)) == 0);
    picture_destroy(&shown);
    screen_destroy(screen);
}

TEST(mono_has_its_leftmost_pixel_in_the_top_bit)
{
    uint64_t seed = 1;
    for (int i = 0; i < PIXELS; i++)
        memset(pixels[i], random_below(&seed, 2) ? 255 : 0, 3);
    struct scanrig_screen screen = encode(&whole, (struct screen_options){.layout = SCANRIG_MONO});
    assert_int_equal(scanrig_screen_size(&screen), 80 * HEIGHT);
    for (int i = 0; i < PIXELS; i++)
        assert_int_equal((screen.data[i / 8] & 0x80 >> i % 8) != 0, pixels[i][0] == 255);
    check_shows(&screen, pixels);
}

TEST(the_64_colours_have_fixed_indices)
{
    static uint8_t indices[PIXELS];
    uint64_t seed = 2;
    for (int i = 0; i < PIXELS; i++) {
        int index = indices[i] = random_below(&seed, 64);
        memcpy(pixels[i], (uint8_t[]){index / 16 * 85, index / 4 % 4 * 85, index % 4 * 85}, 3);
    }
    struct scanrig_screen screen =
        encode(&whole, (struct screen_options){.layout = SCANRIG_INDEXED});
    assert_int_equal(scanrig_screen_size(&screen), PIXELS);
    assert_true(memcmp(screen.data, indices, PIXELS) == 0);
    check_shows(&screen, pixels);
}

TEST(an_own_palette_holds_any_256_colours)
{
    uint64_t seed = 3;
    /* Close neighbours, and some that are used only once. */
    for (int i = 0; i < PIXELS; i++) {
        int n = i < 256 ? i : (int)random_below(&seed, 200);
        memcpy(pixels[i], (uint8_t[]){n % 4, n / 4 % 8, n / 32 * 31}, 3);
    }
    struct scanrig_screen screen =
        encode(&whole, (struct screen_options){SCANRIG_INDEXED, .own_palette = true});
    check_shows(&screen, pixels);
}

/* The layout as the RTL reads it. */
static void read_blocks(const uint8_t *data, int x, int y, uint8_t *rgb)
{
    static const uint8_t levels[4][2] = {{0, 85}, {85, 170}, {170, 255}, {0, 255}};
    int n = y * 80 + x / 8, m = y / 4 * 80 + x / 8;
    int bits[] = {data[2 * n], data[2 * n + 1], data[76800 + n]};
    int pairs[] = {data[115200 + m] >> 4, data[115200 + m],
                   data[124800 + m / 2] >> (m % 2 ? 0 : 4)};
    for (int c = 0; c < 3; c++)
        rgb[c] = levels[pairs[c] >> (x % 8 < 4 ? 2 : 0) & 3][bits[c] >> (7 - x % 8) & 1];
}

TEST(blocks_hold_whatever_any_bytes_can_show)
{
    static uint8_t data[129600];
    uint64_t seed = 4;
    for (size_t i = 0; i < sizeof data; i++)
        data[i] = random_next(&seed);
    for (int i = 0; i < PIXELS; i++)
        read_blocks(data, i % WIDTH, i / WIDTH, pixels[i]);
    for (int plain = 0; plain < 2; plain++) {
        struct scanrig_screen screen =
            encode(&whole, (struct screen_options){SCANRIG_BLOCKS, .no_dither = plain});
        assert_int_equal(scanrig_screen_size(&screen), sizeof data);
        for (int i = 0; i < PIXELS; i++) {
            uint8_t rgb[3];
            read_blocks(screen.data, i % WIDTH, i / WIDTH, rgb);
            assert_memory_equal(rgb, pixels[i], 3);
        }
        check_shows(&screen, pixels);
    }
}

TEST(half_size_is_for_the_indexed_layout)
{
    struct screen_options options = {SCANRIG_INDEXED, .half_size = true};
    memset(pixels, 170, sizeof pixels);
    struct scanrig_screen screen = encode(&whole, options);
    assert_true(screen.width == 320 && screen.height == 240 &&
                scanrig_screen_size(&screen) == 76800);
    assert_int_equal(screen_load_options(&options).needed_height, 240);
    check_shows(&screen, pixels);
    options.layout = SCANRIG_BLOCKS;
    assert_fails(screen_encode(&whole, &options, &screen, &error), &error, "only an indexed");
}

TEST(the_thinnest_pictures_still_show)
{
    static const struct {
        int width, height, lit[3]; /* white pixels with fit, fill and center */
    } cases[] = {
        {1, 1, {240 * 240, 76800, 1}}, {9000, 1, {320, 76800, 320}}, {1, 9000, {240, 76800, 240}}};
    memset(pixels, 255, sizeof pixels);
    for (int i = 0; i < 9; i++) {
        struct picture picture = {cases[i / 3].width, cases[i / 3].height, PICTURE_RGBA,
                                  whole.pixels};
        struct scanrig_screen screen =
            encode(&picture, (struct screen_options){SCANRIG_INDEXED, i % 3, .half_size = true,
                                                     .no_dither = true});
        int lit = 0;
        for (size_t at = 0; at < scanrig_screen_size(&screen); at++)
            lit += screen.data[at] == 63;
        assert_int_equal(lit, cases[i / 3].lit[i % 3]);
        screen_destroy(&screen);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mono_has_its_leftmost_pixel_in_the_top_bit),
        cmocka_unit_test(the_64_colours_have_fixed_indices),
        cmocka_unit_test(an_own_palette_holds_any_256_colours),
        cmocka_unit_test(blocks_hold_whatever_any_bytes_can_show),
        cmocka_unit_test(half_size_is_for_the_indexed_layout),
        cmocka_unit_test(the_thinnest_pictures_still_show),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
