/* The camera's signal, in words. */
#include "host/cli/camera/signal_report.h"

void signal_report(const struct cli *cli, json_t *signal)
{
    int present = 0, interlaced = 0, lines = 0, level = 0, clipped = 0;
    double line_hz = 0, sync_codes = 0, burst_hz = 0;
    const char *standard = json_string_value(json_object_get(signal, "standard"));
    const char *colour = json_string_value(json_object_get(signal, "colour"));
    json_unpack(signal, "{sb sb si si sb sF sF sF}", "present", &present, "interlaced", &interlaced,
                "lines", &lines, "level_percent", &level, "clipped", &clipped, "line_hz", &line_hz,
                "sync_codes", &sync_codes, "burst_hz", &burst_hz);
    if (!present) {
        cli_report_line(cli, "signal    none");
        return;
    }
    if (standard)
        cli_report_line(cli, "signal    %s timing, locked, %d lines, %s, line rate %.0f Hz",
                        standard, lines, interlaced ? "interlaced" : "progressive", line_hz);
    else
        cli_report_line(cli, "signal    not locked: lines at %.0f Hz, but no steady fields",
                        line_hz);
    cli_report_line(cli, "level     %d%% (sync is %.1f ADC codes deep)%s", level, sync_codes,
                    clipped ? ", clipped by the ADC" : "");
    if (burst_hz > 0)
        cli_report_line(cli, "burst     %.2f MHz%s%s", burst_hz / 1e6,
                        colour ? ", decoded as " : "", colour ? colour : "");
    else if (standard)
        cli_report_line(cli, "burst     none");
}

void signal_warn_if_grey(const struct scanrig_signal *signal)
{
    if (signal->colour)
        return;
    fprintf(stderr, "scanrig: the picture is grey: %s.\n",
            signal->burst_hz > 0 ? "the burst is neither PAL's nor NTSC's, or is too unsteady"
                                 : "the signal has no colour burst");
}
