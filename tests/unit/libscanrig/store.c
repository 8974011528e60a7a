/* The memory test, on memories that are broken in known ways. */
#include "tests/support/fake_rig.h"
#include "tests/support/unit.h"

static struct fake_rig *fake;
static uint32_t lines;

static uint32_t wired_and(uint32_t offset)
{
    return (offset & lines) == lines ? offset : offset & ~lines;
}

static uint32_t wired_or(uint32_t offset)
{
    return offset & lines ? offset | lines : offset;
}

static uint32_t stuck_high(uint32_t offset)
{
    return offset | lines;
}

static struct scanrig_store_faults test_store(void)
{
    struct scanrig_error error;
    struct scanrig_store_faults faults = {0};
    struct scanrig *rig = fake_rig_open(NULL, &error);
    assert_succeeds(rig && scanrig_store_test(rig, &faults, &error), &error);
    scanrig_close(rig);
    return faults;
}

TEST(sound_memory_passes)
{
    fake_rig_reset();
    struct scanrig_store_faults faults = test_store();
    assert_true(!faults.address_lines && !faults.bad_bytes && !faults.stuck_low &&
                !faults.stuck_high);
}

/* Offset 4 is one that the address test marks, where this bit forges another offset's mark. */
TEST(one_stuck_bit_is_found_with_its_place_and_its_value)
{
    static const struct scanrig_store_faults cases[] = {{0, 1, 4, 0x01, 0},
                                                        {0, 1, 131071, 0, 0x80}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        fake = fake_rig_reset();
        fake->bad_cell = cases[i].first_bad;
        fake->stuck_low = cases[i].stuck_low;
        fake->stuck_high = cases[i].stuck_high;
        struct scanrig_store_faults faults = test_store();
        assert_true(faults.address_lines == 0 && faults.bad_bytes == 1);
        assert_int_equal(faults.first_bad, cases[i].first_bad);
        assert_true(faults.stuck_low == cases[i].stuck_low &&
                    faults.stuck_high == cases[i].stuck_high);
    }
}

static void check_lines(uint32_t (*miswire)(uint32_t), uint32_t faulty)
{
    fake_rig_reset()->miswire = miswire;
    lines = faulty;
    assert_int_equal(test_store().address_lines, faulty);
}

TEST(every_shorted_pair_and_stuck_address_line_is_named)
{
    for (int line = 0; line < 17; line++) {
        check_lines(stuck_high, 1U << line);
        for (int other = 0; other < line; other++) {
            check_lines(wired_and, 1U << line | 1U << other);
            check_lines(wired_or, 1U << line | 1U << other);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sound_memory_passes),
        cmocka_unit_test(one_stuck_bit_is_found_with_its_place_and_its_value),
        cmocka_unit_test(every_shorted_pair_and_stuck_address_line_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
