/* What loading offers to callers other than convert: reduced JPEGs, and a look at a file's head. */
#include "host/picture/load.h"

#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/picture/save.h"
#include "tests/support/unit.h"

static struct scanrig_error error;

/* 160x80 as stored. */
static struct file_content make_jpeg(int orientation)
{
    static const char head[] = "\xFF\xD8\xFF\xE1\0\x1C"
                               "Exif\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0?";
    struct picture picture;
    struct file_content plain;
    assert_succeeds(picture_create(&picture, 160, 80, PICTURE_RGB, &error), &error);
    assert_succeeds(picture_encode(&picture, PICTURE_JPEG, &plain, &error), &error);
    size_t size = sizeof head + plain.size - 2;
    struct file_content file = {malloc(size), size};
    memcpy(mempcpy(file.data, head, sizeof head), plain.data + 2, plain.size - 2);
    file.data[sizeof head - 2] = orientation;
    picture_destroy(&picture);
    free(plain.data);
    return file;
}

TEST(a_jpeg_comes_as_small_as_is_needed_and_no_smaller)
{
    static const struct {
        int orientation, needed_width, needed_height, width, height;
    } cases[] = {
        {1, 0, 0, 160, 80},    {1, 1, 1, 20, 10},   {1, 40, 20, 40, 20}, {1, 40, 21, 80, 40},
        {1, 999, 10, 160, 80}, {6, 20, 40, 20, 40}, {6, 40, 20, 40, 80}, {9, 0, 0, 160, 80},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct file_content file = make_jpeg(cases[i].orientation);
        struct picture_load_options options = {.needed_width = cases[i].needed_width,
                                               .needed_height = cases[i].needed_height};
        struct picture picture;
        assert_succeeds(picture_decode(&file, "a.jpg", &options, &picture, &error), &error);
        assert_int_equal(picture.width, cases[i].width);
        assert_int_equal(picture.height, cases[i].height);
        picture_destroy(&picture);
        free(file.data);
    }
}

TEST(the_head_tells_whether_to_fetch_the_rest)
{
    uint8_t video[PICTURE_HEAD_SIZE] = "....ftypisom", gif[PICTURE_HEAD_SIZE] = "GIF89a";
    struct file_content head = {video, sizeof video};
    assert_fails(picture_check_head(&head, "a.jpg", NULL, &error), &error, "a.jpg: MP4");
    assert_fails(picture_check_head(&head, "a.g", NULL, &error), &error, "three local files");
    assert_succeeds(picture_check_head(&head, "A.RAW", NULL, &error), &error);
    head.data = gif;
    assert_succeeds(picture_check_head(&head, "a.txt", NULL, &error), &error);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_jpeg_comes_as_small_as_is_needed_and_no_smaller),
        cmocka_unit_test(the_head_tells_whether_to_fetch_the_rest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
