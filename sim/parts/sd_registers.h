/* What a card says about itself, and its two checksums. */
#ifndef SIM_PARTS_SD_REGISTERS_H
#define SIM_PARTS_SD_REGISTERS_H

#include "sim/parts/sd_card.h"

/* With the final 1 bit, as it is sent. */
uint8_t sd_crc7(const uint8_t *bytes, int size);
uint16_t sd_crc16(const uint8_t *bytes, int size);

/* The kind that a card of this size is sold as. */
enum sd_kind sd_kind_for(uint64_t blocks);

/* Fills in the capacity, the CSD and the CID, from the card's configuration. */
bool sd_registers_fill(struct sd_card *card, struct scanrig_error *error);

#endif
