/* Checks of a rig and what is plugged into it. None changes the picture, the sign or the card. */
#ifndef HOST_DOCTOR_DOCTOR_H
#define HOST_DOCTOR_DOCTOR_H

#include "host/doctor/finding.h"
#include "host/scope/scope.h"

struct doctor_check {
    const char *name;
    const char *feature; /* that the profile must have; null for any */
    /* False only if the rig could not be asked. */
    bool (*run)(struct scanrig *rig, struct finding *finding, struct scanrig_error *error);
};

enum { DOCTOR_LINK, DOCTOR_MEMORY, DOCTOR_FLASH, DOCTOR_CARD, DOCTOR_SIGNAL, DOCTOR_CHECKS };

/* In the order in which one depends on another. */
extern const struct doctor_check doctor_checks[DOCTOR_CHECKS];

bool doctor_suits(const struct doctor_check *check, const struct scanrig *rig);

/* Gives a finding whatever happens. False if no more checks can run, as when the link is lost. */
bool doctor_run(const struct doctor_check *check, struct scanrig *rig, struct finding *finding);

/* Of opening the rig. `error` is read only if `rig` is null. */
struct finding doctor_judge_device(const struct scanrig *rig, const struct scanrig_error *error);

/* The first thing to put right, if there are several (signal.c). */
struct finding doctor_judge_trace(const struct scope_trace *trace);

#endif
