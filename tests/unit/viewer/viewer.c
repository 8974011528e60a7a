/* How large a picture the viewer asks to be loaded. */
#include "host/viewer/viewer.h"

#include "tests/support/unit.h"

TEST(a_tv_gets_all_its_576_lines)
{
    struct viewer_wishes wishes = {0};
    assert_int_equal(viewer_load_options(&wishes).needed_height, 480);
    wishes.for_tv = true;
    assert_int_equal(viewer_load_options(&wishes).needed_height, 576);
    assert_int_equal(viewer_load_options(&wishes).needed_width, 768);
    wishes.screen.fit = SCREEN_CENTER; /* which needs every pixel */
    assert_int_equal(viewer_load_options(&wishes).needed_height, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_tv_gets_all_its_576_lines)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
