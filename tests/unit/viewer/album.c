/* Which files make a slideshow and in what order, and which names a picture can be saved under. */
#include "host/viewer/album.h"

#include "host/base/bytes.h"
#include "tests/support/unit.h"

TEST(names_come_in_natural_order)
{
    static const char *const names[] = {"\xFF.jpg",
                                        "1.jpg",
                                        "02.jpg",
                                        "2.jpg",
                                        "10.jpg",
                                        "99999999999999999999.jpg",
                                        "100000000000000000000.jpg",
                                        "apple.png",
                                        "Banana.png",
                                        "cat.jpg",
                                        "cat.png",
                                        "cat (2).jpg",
                                        "cat (10).jpg",
                                        "été 1.jpg",
                                        "E\xCC\x81TE\xCC\x81 2.jpg",
                                        "été 11.jpg",
                                        "IMG_9.JPG",
                                        "img_0010.jpg",
                                        "v1.2.png",
                                        "v1.10.png",
                                        "zoo"};
    for (size_t a = 0; a < COUNT_OF(names); a++) {
        for (size_t b = 0; b < COUNT_OF(names); b++) {
            int order = album_compare(names[a], names[b]);
            if ((order < 0) != (a < b) || (order > 0) != (a > b))
                fail_msg("%s and %s compare as %d", names[a], names[b], order);
        }
    }
}

TEST(clutter_is_told_from_pictures)
{
    static const char *const clutter[] = {"._a.jpg",   ".DS_Store", "Thumbs.db", "DESKTOP.INI",
                                          "a.jpg.xmp", "IMG_1.AAE", "MVI_1.THM", "Icon\r"};
    static const char *const pictures[] = {"a.jpg",    "thumbs.png", "xmp",
                                           "a.db.gif", "a.r",        "_a.bmp"};
    for (size_t i = 0; i < COUNT_OF(clutter); i++)
        assert_true(album_is_clutter(clutter[i]));
    for (size_t i = 0; i < COUNT_OF(pictures); i++)
        assert_false(album_is_clutter(pictures[i]));
}

TEST(a_bad_name_is_refused_with_no_rig)
{
    struct scanrig_error error;
    assert_succeeds(shelf_check_name("card:/new\\shot.BMP", &error), &error);
    assert_succeeds(shelf_check_name("what?.r", &error), &error);
    assert_fails(shelf_check_name("card:/what?.png", &error), &error, "illegal name");
    assert_fails(shelf_check_name("card:/shot.r", &error), &error, "planes");
    assert_fails(shelf_check_name("card:/a.png/", &error), &error, "no format");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_come_in_natural_order),
        cmocka_unit_test(clutter_is_told_from_pictures),
        cmocka_unit_test(a_bad_name_is_refused_with_no_rig),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
