/* The raster and sync pulses of interlaced PAL and NTSC. The standard must not change. */
#include "c-model/tv/tv_timing.h"

enum { AFTER_THE_ROWS = -256 };

static const struct standard {
    int line_ns, sync_ns, equalising_ns, broad_ns, picture_start_ns, picture_ns;
    int lines, pulses, first_row_line, rows;
} standards[] = {
    {PAL_LINE_NS, PAL_SYNC_NS, PAL_EQUALISING_NS, PAL_BROAD_NS, PAL_PICTURE_START_NS,
     PAL_PICTURE_NS, PAL_LINES, PAL_PULSES, PAL_FIRST_ROW_LINE, PAL_ROWS},
    {NTSC_LINE_NS, NTSC_SYNC_NS, NTSC_EQUALISING_NS, NTSC_BROAD_NS, NTSC_PICTURE_START_NS,
     NTSC_PICTURE_NS, NTSC_LINES, NTSC_PULSES, NTSC_FIRST_ROW_LINE, NTSC_ROWS},
};

void tv_timing_init(struct tv_timing *timing, int clock_hz)
{
    *timing = (struct tv_timing){.clock_hz = clock_hz, .clock = -1};
}

static int pulse_ns(const struct standard *standard, int half_in_field, bool mid_line)
{
    if (half_in_field < standard->pulses)
        return standard->broad_ns;
    if (half_in_field < 2 * standard->pulses || half_in_field >= standard->lines - standard->pulses)
        return standard->equalising_ns;
    return mid_line ? 0 : standard->sync_ns;
}

static void place_picture(struct tv_timing *timing, const struct standard *standard,
                          int line_clocks)
{
    int lower_starts = standard->lines / 2;
    int y = timing->line - (timing->out.lower ? lower_starts : -1) - standard->first_row_line;
    int x = timing->clock - model_clocks(timing->clock_hz, standard->picture_start_ns);
    int width = model_clocks(timing->clock_hz, standard->picture_ns);

    /* PAL's upper field starts with the right half of a line, and its lower one ends with
     * a left. */
    bool pal = !timing->in.ntsc, lower = timing->out.lower;
    bool cut = pal && (lower ? y == standard->rows - 1 && x >= width - line_clocks / 2
                             : y == 0 && timing->clock < line_clocks / 2);
    timing->out.x = x;
    timing->out.y = y < standard->rows ? y : y - standard->rows + AFTER_THE_ROWS;
    timing->out.visible = x >= 0 && x < width && y >= 0 && y < standard->rows && !cut;
    timing->out.pattern_x = x * (640 * 1024 / width) / 1024;
    timing->out.field_end = y == standard->rows && timing->clock == 0;
}

void tv_timing_step(struct tv_timing *timing)
{
    const struct standard *standard = &standards[timing->in.ntsc];
    int line_clocks = model_clocks(timing->clock_hz, standard->line_ns);
    if (++timing->clock == line_clocks) {
        timing->clock = 0;
        timing->line = (timing->line + 1) % standard->lines;
    }
    bool mid_line = timing->clock >= line_clocks / 2;
    int half = 2 * timing->line + mid_line,
        into_half = timing->clock - mid_line * (line_clocks / 2);
    int width_ns = pulse_ns(standard, half % standard->lines, mid_line);
    timing->out.sync = into_half < model_clocks(timing->clock_hz, width_ns);
    timing->out.lower = half >= standard->lines;
    timing->out.running = true;
    place_picture(timing, standard, line_clocks);
}
