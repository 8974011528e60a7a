/* Fetches the next pair of rows while the scanner shows the last, and keeps of each colour the four
 * bits of light that this sweep shows. */
#ifndef C_MODEL_SIGN_HUB75_LOADER_H
#define C_MODEL_SIGN_HUB75_LOADER_H

#include "c-model/sign/sign_format.h"

struct hub75_loader {
    struct {
        bool run, line_ready;
        uint8_t width, height, scan, chain, sweeps, line_column;
        uint16_t scan_data;
    } in;
    struct {
        bool scan_read, frame_end, line_valid;
        uint16_t scan_word;
        uint8_t line_row, line_sweep;
        uint32_t line_data;
        bool known; /* line_data is of a whole line */
    } out;
    int clocks; /* spent on this line */
    bool side, has_line;
    uint32_t lines[2][256];
};

void hub75_loader_settle(struct hub75_loader *loader);
void hub75_loader_step(struct hub75_loader *loader);

#endif
