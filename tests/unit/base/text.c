/* Numbers and choices as users type them, and names as a terminal gets them. */
#include "host/base/text.h"

#include <stdlib.h>

#include "tests/support/unit.h"

static struct scanrig_error error;

TEST(integers_are_decimal_or_hex_and_never_octal)
{
    int64_t value;
    assert_succeeds(text_to_integer("010", "N", 0, 255, &value, &error), &error);
    assert_int_equal(value, 10);
    assert_succeeds(text_to_integer("0XfF", "N", 0, 255, &value, &error), &error);
    assert_int_equal(value, 255);
}

TEST(bad_numbers_are_usage_errors)
{
    const char *bad[] = {"", "256", "-1", "12x", "0x", "nan", "99999999999999999999"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        int64_t whole;
        double real;
        assert_fails(text_to_integer(bad[i], "N", 0, 255, &whole, &error), &error, "0 to 255");
        assert_fails(text_to_real(bad[i], "N", 0, 255, &real, &error), &error, "0 to 255");
        assert_int_equal(error.cause, SCANRIG_BAD_ARGUMENT);
    }
}

TEST(a_wrong_choice_lists_the_right_ones)
{
    const char *const choices[] = {"fit", "fill", "center", NULL};
    int index;
    assert_succeeds(text_to_choice("FILL", "--fit", choices, &index, &error), &error);
    assert_int_equal(index, 1);
    assert_fails(text_to_choice("x", "--fit", choices, &index, &error), &error,
                 "fit, fill or center");
}

TEST(printed_names_cannot_steer_a_terminal)
{
    char *printed;
    size_t size;
    FILE *stream = open_memstream(&printed, &size);
    text_print(stream, "แมว\033[2J\n\xC2\x9B\xFF\xED\xA0\x80");
    fclose(stream);
    assert_string_equal(printed, "แมว\\x1b[2J\\x0a\\xc2\\x9b\\xff\\xed\\xa0\\x80");
    free(printed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(integers_are_decimal_or_hex_and_never_octal),
        cmocka_unit_test(bad_numbers_are_usage_errors),
        cmocka_unit_test(a_wrong_choice_lists_the_right_ones),
        cmocka_unit_test(printed_names_cannot_steer_a_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
