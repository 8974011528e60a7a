/* Reads the chroma beside each pair of lumas, and makes RGB of them. */
#ifndef C_MODEL_DISPLAY_CHROMA_READER_H
#define C_MODEL_DISPLAY_CHROMA_READER_H

#include "c-model/model.h"

struct chroma_reader {
    struct {
        bool luma_read;
        uint8_t luma;
        uint16_t scan_data;
    } in;
    struct {
        bool scan_read;
        uint32_t rgb;
        bool known; /* chroma has been read */
    } out;
    unsigned reads; /* the last few clocks', the newest in bit 0 */
    uint32_t lumas; /* likewise, a byte each */
    struct {
        int cb, cr;
        bool known;
    } arrived, in_use;
};

void chroma_reader_step(struct chroma_reader *reader);

#endif
