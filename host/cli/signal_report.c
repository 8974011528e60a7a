/* The camera's signal, in words and in JSON. */
#include "host/cli/signal_report.h"

#include <math.h>

#define STANDARD_SYNC_CODES 38.4 /* 0.3 V, on an ADC that spans 2 V */

static const char *standard_of(const struct scanrig_signal *signal)
{
    return signal->is_525 ? "NTSC" : "PAL";
}

static double level_of(const struct scanrig_signal *signal)
{
    return 100 * signal->sync_codes / STANDARD_SYNC_CODES * (signal->is_525 ? 300 / 286.0 : 1);
}

json_t *signal_to_json(const struct scanrig_signal *signal)
{
    return json_pack("{sb sb ss? sb si sf si sf sb sb sf ss?}", "present", signal->present,
                     "locked", signal->locked, "standard",
                     signal->locked ? standard_of(signal) : NULL, "interlaced", signal->interlaced,
                     "lines", signal->lines, "line_hz", round(signal->line_hz * 10) / 10,
                     "level_percent", (int)lround(level_of(signal)), "sync_codes",
                     signal->sync_codes, "clipped", signal->clipped, "burst", signal->burst_hz > 0,
                     "burst_hz", signal->burst_hz, "colour", signal->colour);
}

void signal_report(const struct cli *cli, const struct scanrig_signal *signal)
{
    if (!signal->present) {
        cli_report_line(cli, "signal    none");
        return;
    }
    if (signal->locked)
        cli_report_line(cli, "signal    %s timing, locked, %d lines, %s, line rate %.0f Hz",
                        standard_of(signal), signal->lines,
                        signal->interlaced ? "interlaced" : "progressive", signal->line_hz);
    else
        cli_report_line(cli, "signal    not locked: lines at %.0f Hz, but no steady fields",
                        signal->line_hz);
    cli_report_line(cli, "level     %.0f%% (sync is %.1f ADC codes deep)%s", level_of(signal),
                    signal->sync_codes, signal->clipped ? ", clipped by the ADC" : "");
    if (signal->burst_hz > 0)
        cli_report_line(cli, "burst     %.2f MHz%s%s", signal->burst_hz / 1e6,
                        signal->colour ? ", decoded as " : "",
                        signal->colour ? signal->colour : "");
    else if (signal->locked)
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
