/* Passes a frame on, and adds its CRC-32, low byte first. */
#ifndef C_MODEL_LINK_CRC_APPENDER_H
#define C_MODEL_LINK_CRC_APPENDER_H

#include "c-model/model.h"

struct crc_appender {
    struct {
        bool in_valid, in_last, out_ready;
        uint8_t in_data;
    } in;
    struct {
        bool in_ready, out_valid, out_last;
        uint8_t out_data;
    } out;
    uint32_t remainder;
    int owed; /* bytes of the CRC; 0 while the frame passes */
};

void crc_appender_init(struct crc_appender *appender);
void crc_appender_settle(struct crc_appender *appender);
void crc_appender_step(struct crc_appender *appender);

#endif
