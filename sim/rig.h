/* The virtual rig: a board's top, the parts on its pins, and the clock that drives them. */
#ifndef SIM_RIG_H
#define SIM_RIG_H

#include "host/base/file.h"
#include "sim/part.h"

enum { RIG_SLICE = 2048, RIG_MOST_PARTS = 16 };

struct rig {
    struct board board;
    struct part_socket socket;
    struct part *parts[RIG_MOST_PARTS];
    int part_count;
    /* The parts that act on each edge, ending with a null pointer. Most clocks involve few. */
    struct part *on_rise[RIG_MOST_PARTS + 1], *on_fall[RIG_MOST_PARTS + 1];
    uint8_t *clock_pin;
    uint8_t *fast_clock; /* null unless a part watches it */
    uint64_t clocks;
    struct file_output vcd;
};

/* Makes the options of the rig and of every part known. */
void rig_add_options(void);

/* Builds the rig that the options ask for. Destroy it whether or not this succeeds. */
bool rig_init(struct rig *rig, struct scanrig_error *error);
void rig_destroy(struct rig *rig);

/* Runs RIG_SLICE clocks. */
void rig_run_slice(struct rig *rig);
double rig_elapsed_ms(const struct rig *rig);

void rig_note_command_ended(struct rig *rig);

/* Runs until each part has its output, and writes them all. */
bool rig_finish(struct rig *rig, struct scanrig_error *error);

#endif
