/* The model of a HUB75 panel, driven by hand. With a file of samples as its argument, it plays that
 * recording instead, and prints each LED's light. */
#include "sim/parts/hub75_panel.h"

#include <stdio.h>

#include "tests/support/unit.h"

static struct hub75_panel panel;
static struct hub75_pins pins;

static void ignore(void *context, const struct picture *frame, double seconds)
{
    (void)context, (void)frame, (void)seconds;
}

static void power_on(struct scanrig_panel kind, double clock_hz)
{
    struct scanrig_error error;
    assert_succeeds(scanrig_panel_settle(&kind, &error), &error);
    hub75_panel_init(&panel, &kind, clock_hz);
    panel.light.take = ignore;
    pins = (struct hub75_pins){.oe_n = true};
}

static void wait_clocks(int clocks)
{
    while (clocks--)
        hub75_panel_clock(&panel, pins);
}

/* `word` repeats, top bit first. The latch is high for the last `latched` clocks, or after them. */
static void shift(int word, int colours, int latched)
{
    for (int at = 0; at < 64; at++) {
        pins.rgb = word >> (15 - at % 16) & 1 ? colours : 0;
        pins.latch = 64 - at <= latched;
        for (int level = 0; level < 2; level++) {
            pins.clock = level;
            wait_clocks(1);
        }
    }
    pins.latch = !latched;
    wait_clocks(1);
    pins.latch = false;
    wait_clocks(1);
}

static void light(int row, int dark_clocks, int clocks)
{
    pins.row = row;
    wait_clocks(dark_clocks);
    pins.oe_n = false;
    wait_clocks(clocks);
    pins.oe_n = true;
    wait_clocks(1);
}

static uint32_t light_at(int x, int y, int colour)
{
    return panel.light.lit[64 * y + x][colour];
}

TEST(the_first_bit_lands_on_the_left_in_the_panel_s_own_colours)
{
    power_on((struct scanrig_panel){.order = SCANRIG_GBR}, 25e6);
    shift(0x8000, 001 | 040, 0);
    light(3, 10, 100);
    assert_int_equal(light_at(0, 3, 1), 100);
    assert_int_equal(light_at(48, 19, 0), 100);
    assert_int_equal(light_at(0, 3, 0) + light_at(1, 3, 1) + light_at(0, 2, 1), 0);
}

TEST(too_little_blanking_leaves_a_ghost_on_the_last_row)
{
    power_on((struct scanrig_panel){.blanking_ns = 400}, 25e6);
    shift(0xFFFF, 007, 0);
    light(1, 10, 50);
    light(2, 4, 50);
    assert_int_equal(light_at(0, 0, 0), 0);
    assert_int_equal(light_at(0, 1, 0), 50 + 6);
}

TEST(an_fm6126a_is_dark_until_both_registers_are_written)
{
    power_on((struct scanrig_panel){.fm6126a = true}, 25e6);
    const int steps[][3] = {{0x7FFF, 11, 0}, {0x0020, 12, 0}, {0x0040, 10, 0}, {0x0040, 12, 50}};
    for (int i = 0; i < 4; i++) {
        shift(steps[i][0], 077, steps[i][1]);
        shift(0xFFFF, 007, 0);
        light(0, 0, 50);
        assert_int_equal(light_at(9, 0, 2), steps[i][2]);
    }
}

/* 100 million samples a second of a 32x32 panel. From bit 0:
 * CLK, OE#, LAT, -, A to D, R1 G1 B1, -, R2 G2 B2. */
static int play(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return 1;
    power_on((struct scanrig_panel){.width = 32, .blanking_ns = 1}, 100e6);
    for (uint8_t bytes[2]; fread(bytes, 2, 1, file) == 1;)
        hub75_panel_clock(&panel,
                          (struct hub75_pins){(bytes[1] & 7) | (bytes[1] >> 1 & 070), bytes[0] >> 4,
                                              bytes[0] & 1, bytes[0] & 4, bytes[0] & 2});
    fclose(file);
    light(pins.row, 0, 0);
    for (int at = 0; at < 32 * 32 * 3; at++)
        printf("%u\n", panel.light.lit[at / 3][at % 3]);
    return 0;
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_bit_lands_on_the_left_in_the_panel_s_own_colours),
        cmocka_unit_test(too_little_blanking_leaves_a_ghost_on_the_last_row),
        cmocka_unit_test(an_fm6126a_is_dark_until_both_registers_are_written),
    };
    return argc > 1 ? play(argv[1]) : cmocka_run_group_tests(tests, NULL, NULL);
}
