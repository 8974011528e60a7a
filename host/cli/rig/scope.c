/* scanrig scope */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "host/cli/rig/finding_report.h"
#include "host/describe/describe.h"
#include "host/doctor/doctor.h"
#include "host/picture/save.h"

static json_t *report_sync(const struct cli *cli, const struct levels *levels)
{
    if (!levels->has_sync) {
        cli_report_line(cli, "sync    none found");
        return json_null();
    }
    cli_report_line(cli, "sync    tip at %.1f and black at %.1f; %.1f us long, at %.0f Hz",
                    levels->tip, levels->black, levels->pulse_us, levels->line_hz);
    return json_pack("{sf sf sb sf sf}", "tip", round(levels->tip * 10) / 10, "black",
                     round(levels->black * 10) / 10, "inverted", levels->inverted, "pulse_us",
                     round(levels->pulse_us * 100) / 100, "line_hz", round(levels->line_hz));
}

static json_t *report_recording(const struct cli *cli, const struct scope_recording *recording)
{
    const char *path = cli_option(cli, "record");
    if (!path)
        return json_null();
    double milliseconds = (double)recording->size / 2 / ADC_USUAL_RATE * 1000;
    cli_report_line(cli, "record  %s: %.1f ms, %s", path, milliseconds,
                    recording->is_frame ? "a whole frame" : "all that fits without a lock");
    return json_pack("{so sf sb si}", "file", cli_json_text(path), "milliseconds", milliseconds,
                     "whole_frame", recording->is_frame, "lowered", recording->lowered);
}

/* Red and blue have no sync, so most of the verdicts would not suit them. */
static void report(const struct cli *cli, const struct scope_trace *trace,
                   const struct scope_recording *recording)
{
    const struct levels *levels = &trace->levels;
    struct finding finding = doctor_judge_trace(trace);
    bool is_judged = trace->adc == SCANRIG_ADC_VIDEO || trace->line;
    cli_report_line(cli, "codes   from %d to %d", levels->lowest, levels->highest);
    json_t *sync = report_sync(cli, levels), *recorded = report_recording(cli, recording);
    if (is_judged)
        finding_report(cli, &finding);
    cli_report_json(
        cli, json_pack("{so ss so si si so so so so}", "file", cli_json_text(cli->operands[0]),
                       "adc", scanrig_adc_names[trace->adc], "line",
                       trace->line ? json_integer(trace->line) : json_null(), "lowest",
                       levels->lowest, "highest", levels->highest, "sync", sync, "signal",
                       describe_signal(&trace->ruler.signal), "finding",
                       is_judged ? finding_to_json(&finding) : json_null(), "recording", recorded));
}

static bool check_names(const struct cli *cli, struct scanrig_error *error)
{
    const char *record = cli_option(cli, "record"), *suffix = record ? strrchr(record, '.') : NULL;
    enum picture_format format;
    if (record && (!suffix || strcasecmp(suffix, ".s16") != 0))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "%s: a recording's name ends in .s16",
                               record);
    return picture_format_of_name(cli->operands[0], &format, error);
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    const char *record = cli_option(cli, "record");
    int adc = SCANRIG_ADC_VIDEO, line = SCOPE_USUAL_LINE;
    struct scope_trace trace;
    struct scope_recording recording = {0};
    struct picture plot = {0};
    bool done = check_names(cli, error) &&
                cli_option_choice(cli, "adc", scanrig_adc_names, &adc, error) &&
                cli_option_integer(cli, "line", 1, SCOPE_MOST_LINE, &line, error) &&
                cli_connect(cli, error) && scope_take(cli->rig, adc, line, &trace, error) &&
                scope_plot(&trace, &plot, error) && picture_save(&plot, cli->operands[0], error) &&
                (!record || (scope_record(cli->rig, adc, &recording, error) &&
                             file_save(record, recording.data, recording.size, error)));
    if (done)
        report(cli, &trace, &recording);
    picture_destroy(&plot);
    free(recording.data);
    return done;
}

static const struct cli_option options[] = {
    {"line", "N", "the line to plot, if the rig is locked (150)", 0},
    {"adc", "WHICH", "video (the default, and green), or an RGB input's red or blue", 0},
    {"record", "OUT.s16", "also record the signal, for scanrig-sim --camera", 0},
    {0},
};

const struct cli_command scope_command = {
    .name = "scope",
    .operands = "OUT",
    .summary = "Plot the ADC's own codes, with the sync and black levels",
    .details = "It needs no sync. The picture is disturbed for a moment, and put back.",
    .options = options,
    .examples = "scanrig scope line.png\n"
                "scanrig scope burst.png --line 20\n"
                "scanrig scope line.png --record camera.s16\n",
    .run = run,
};
