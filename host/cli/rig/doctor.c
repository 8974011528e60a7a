/* scanrig doctor */
#include "host/doctor/doctor.h"

#include "host/base/text.h"
#include "host/cli/rig/finding_report.h"

/* Returns whether it is a fault. */
static bool tell(const struct cli *cli, const struct finding *finding, json_t *findings)
{
    finding_report(cli, finding);
    json_array_append_new(findings, finding_to_json(finding));
    return finding->verdict == FINDING_FAULT;
}

/* Null for all of them. */
static bool choose(const char *name, const struct doctor_check **only, struct scanrig_error *error)
{
    const char *names[DOCTOR_CHECKS + 1] = {0};
    int index = 0;
    for (int i = 0; i < DOCTOR_CHECKS; i++)
        names[i] = doctor_checks[i].name;
    if (name && !text_to_choice(name, "the check", names, &index, error))
        return false;
    *only = name ? &doctor_checks[index] : NULL;
    return true;
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    const struct doctor_check *only;
    if (!choose(cli->operands[0], &only, error))
        return false;
    bool going = cli_connect(cli, error);
    if (!going && error->cause == SCANRIG_BAD_ARGUMENT)
        return false;
    json_t *findings = json_array();
    struct finding finding = doctor_judge_device(cli->rig, error);
    int faults = tell(cli, &finding, findings);
    for (int i = 0; going && i < DOCTOR_CHECKS; i++) {
        const struct doctor_check *check = &doctor_checks[i];
        if (only ? check != only : !doctor_suits(check, cli->rig))
            continue;
        going = doctor_run(check, cli->rig, &finding);
        if (cli_interrupted)
            break;
        faults += tell(cli, &finding, findings);
    }
    cli_report_json(cli, json_pack("{si so}", "faults", faults, "findings", findings));
    fflush(stdout); /* ahead of the error */
    if (faults)
        error_set(error, "found %d fault%s", faults, faults > 1 ? "s" : "");
    return !faults;
}

const struct cli_command doctor_command = {
    .name = "doctor",
    .operands = "[CHECK]",
    .summary = "Check the rig and its wiring, and say what to fix",
    .details = "It checks link, memory, flash, card and signal, or only the one named.\n"
               "The card and the flash are only read. The picture is disturbed for a moment and\n"
               "put back, and a stored slideshow starts again from its beginning.\n"
               "The exit status is 1 if there is a fault; notes and warnings do not count.",
    .examples = "scanrig doctor\n"
                "scanrig --json doctor signal\n",
    .run = run,
};
