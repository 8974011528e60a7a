/* A part outside the FPGA. It knows the pins and the passing of clocks, and nothing else.
 * To add one, define a part_type in a file of sim/parts/. The build finds it. */
#ifndef SIM_PART_H
#define SIM_PART_H

#include "host/base/error.h"
#include "sim/board.h"
#include "sim/options.h"

/* What a part is given to plug itself in. Attaching ends before the first clock. */
struct part_socket {
    const struct board *board;
    struct dut *dut;
    double clock_hz;
    uint64_t seed;
};

/* Each part's own struct starts with one of these. Any function but `destroy` may be null. */
struct part {
    void (*rise)(struct part *part); /* after each rising edge of the system clock */
    void (*fall)(struct part *part); /* after each falling edge */
    void (*fast_edge)(
        struct part *part);          /* after each edge of the PLL's fast clock; this is slow */
    void (*poll)(struct part *part); /* every RIG_SLICE clocks, for system calls */

    void (*command_ended)(struct part *part); /* or at the start, if there is none */
    /* Told once that the run is over. It goes on until each part has what its output needs. */
    void (*wind_down)(struct part *part);
    bool (*is_done)(struct part *part);
    /* Writes the part's output, or says what the design did wrong. */
    bool (*finish)(struct part *part, struct scanrig_error *error);
    void (*destroy)(struct part *part);
};

struct part_type {
    struct options_entry *options; /* ends with a null name */
    /* Leaves `*part` null if it is not wanted. A part that is set is destroyed, even on failure. */
    bool (*attach)(const struct part_socket *socket, struct part **part,
                   struct scanrig_error *error);
};

/* A port of the top, of at most 8 bits, or null if this profile has no such pin. */
uint8_t *part_pin(const struct part_socket *socket, const char *name);

/* Fails, naming the option and the profile, unless the top has this pin. */
bool part_require_pin(const struct part_socket *socket, const char *name, const char *option,
                      struct scanrig_error *error);

#endif
