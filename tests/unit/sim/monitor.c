/* The virtual monitor is a judge, so it must refuse what a strict real one would. */
#include "sim/parts/monitor.h"

#include <string.h>

#include "sim/parts/tmds_decoder.h"
#include "tests/support/unit.h"

struct timing {
    int width, hsync, first_x, height, vsync, first_y;
    double clock_hz;
};

static const struct timing standard = {800, 96, 144, 525, 2, 35, 25175000};

/* Returns the complaint, or "". */
static const char *watch(struct timing timing)
{
    static struct monitor monitor;
    struct scanrig_error error;
    assert_succeeds(monitor_init(&monitor, "unused.png", timing.clock_hz, &error), &error);
    for (int clock = 0; clock < timing.width * timing.height * 2 + 1; clock++) {
        int x = clock % timing.width, y = clock / timing.width % timing.height;
        bool lit = (unsigned)(x - timing.first_x) < 640 && (unsigned)(y - timing.first_y) < 480;
        monitor_take(&monitor, x < timing.hsync, y < timing.vsync, (uint8_t[3]){lit * 85, 0, 0});
    }
    if (!monitor.faulty)
        assert_true(monitor.frames_whole == 1 && monitor.whole.pixels[3 * (640 * 480 - 1)] == 85);
    monitor_destroy(&monitor);
    return monitor.fault.message;
}

#define assert_refused(field, value, words)                                                        \
    do {                                                                                           \
        struct timing timing = standard;                                                           \
        timing.field = value;                                                                      \
        assert_non_null(strstr(watch(timing), words));                                             \
    } while (0)

TEST(any_figure_that_is_off_by_one_is_refused)
{
    assert_string_equal(watch(standard), "");
    assert_refused(width, 801, "line length in clocks is 801");
    assert_refused(hsync, 95, "hsync width in clocks is 95");
    assert_refused(hsync, 0, "hsync has stopped");
    assert_refused(first_x, 145, "colour in the blanking");
    assert_refused(height, 524, "frame height in lines is 524");
    assert_refused(vsync, 3, "vsync width in lines is 3");
    assert_refused(first_y, 34, "colour in the blanking");
    assert_refused(clock_hz, 24e6, "pixel clock is 24.000 MHz");
}

TEST(a_dvi_lane_that_drifts_from_dc_balance_is_refused)
{
    int disparity = 0;
    assert_true(tmds_decode(0x100, &disparity).is_legal);
    assert_false(tmds_decode(0x100, &disparity).is_legal);
    assert_true(tmds_decode(0x354, &disparity).is_control && disparity == 0);
    assert_false(tmds_decode(0x155, &disparity).is_legal); /* 0xff, coded with many transitions */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_figure_that_is_off_by_one_is_refused),
        cmocka_unit_test(a_dvi_lane_that_drifts_from_dc_balance_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
