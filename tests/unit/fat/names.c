/* Long and short names: which are the same, which are legal, and what alias each gets. */
#include <string.h>

#include "host/fat/folder/short_name.h"
#include "tests/support/fat_card.h"

static struct scanrig_error error;

static bool same(const char *a, const char *b)
{
    struct fat_name_key key;
    fat_name_fold(a, NULL, &key);
    return fat_name_matches(b, NULL, &key);
}

TEST(case_and_the_encoding_of_accents_do_not_tell_names_apart)
{
    assert_true(same("CAF\u00C9", "cafe\u0301"));
    assert_true(same("Привет ΟΔΟΣ", "пРИВЕТ οδος"));
    assert_true(same("\uD55C", "\u1112\u1161\u11AB"));
    assert_true(same("\u0E1B\u0E39\u0E48", "\u0E1B\u0E48\u0E39")); /* Thai marks in either order */
    assert_false(same("cafe", "café"));
    assert_false(same("masse", "maße"));
    assert_false(same("sir", "sır"));
    assert_false(same("\xFF", "\xFE"));
}

TEST(short_names_keep_what_they_can)
{
    static const struct {
        const char *text, *bytes;
        enum fat_short_fit fit;
        int case_flags;
    } rows[] = {
        {"README", "README     ", FAT_FITS, 0},
        {"photo.JPG", "PHOTO   JPG", FAT_FITS, 0x08},
        {"12345678.c", "12345678C  ", FAT_FITS, 0x10},
        {"Photo.jpg", "PHOTO   JPG", FAT_FITS_BUT_CASE, 0},
        {"photo.jpeg", "PHOTO   JPE", FAT_NEEDS_NUMBER, 0},
        {".profile", "PROFILE    ", FAT_NEEDS_NUMBER, 0},
        {" .a", "A          ", FAT_NEEDS_NUMBER, 0},
        {"a b.c+d.gz", "ABC_D   GZ ", FAT_NEEDS_NUMBER, 0},
        {"แมว😀.png", "____    PNG", FAT_NEEDS_NUMBER, 0},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct fat_short_name name;
        assert_int_equal(fat_short_name_encode(rows[i].text, &name), rows[i].fit);
        assert_memory_equal(name.bytes, rows[i].bytes, FAT_SHORT_SIZE);
        assert_int_equal(name.case_flags, rows[i].case_flags);
    }
}

TEST(short_names_are_read_with_the_letters_of_code_pages_437_and_850)
{
    char text[FAT_NAME_SIZE];
    fat_short_name_decode(&(struct fat_short_name){"\x05\x90T\x9A    TXT", 0}, text);
    assert_string_equal(text, "ÕÉTÜ.TXT");
    fat_short_name_decode(&(struct fat_short_name){"CAF\x90    TXT", 0x08}, text);
    assert_string_equal(text, "café.TXT");
}

TEST(a_name_from_the_card_cannot_climb_out_of_a_folder)
{
    char text[FAT_NAME_SIZE];
    fat_name_decode(&(struct fat_name){{'.', '.', '/', 0xD83D, 'x', 0xD83D, 0xDE00}, 7}, text);
    assert_string_equal(text, "..\uFFFD\uFFFDx😀");
    fat_name_decode(&(struct fat_name){{'.', '.'}, 2}, text);
    assert_string_equal(text, "\uFFFD");
}

TEST(the_limit_is_255_utf16_units)
{
    char text[300] = "";
    struct fat_name name;
    memset(text, 'a', 253);
    memcpy(text + 253, "😀", 5);
    assert_succeeds(fat_name_encode(text, &name, &error), &error);
    assert_int_equal(name.length, 255);
    memcpy(text + 253, "a😀", 6);
    assert_fails(fat_name_encode(text, &name, &error), &error, "over 255");
}

TEST(a_long_name_of_another_file_is_not_believed)
{
    struct fat_card card;
    fat_card_init(&card, fat_card_kinds[0]);
    fat_card_put(&card, "/Renamed by DOS.txt", 1);
    card.bytes[fat_card_find(&card, "/rename~1.txt").place.address] = 'X';
    fat_card_reopen(&card);
    assert_string_equal(fat_card_find(&card, "/xename~1.txt").name, "XENAME~1.TXT");
    fat_card_destroy(&card);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(case_and_the_encoding_of_accents_do_not_tell_names_apart),
        cmocka_unit_test(short_names_keep_what_they_can),
        cmocka_unit_test(short_names_are_read_with_the_letters_of_code_pages_437_and_850),
        cmocka_unit_test(a_name_from_the_card_cannot_climb_out_of_a_folder),
        cmocka_unit_test(the_limit_is_255_utf16_units),
        cmocka_unit_test(a_long_name_of_another_file_is_not_believed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
