/* Paints one frame: clears it, then draws each sprite of a message's list through the stencil. */
#ifndef C_MODEL_SIGN_SIGN_PAINTER_H
#define C_MODEL_SIGN_SIGN_PAINTER_H

#include "c-model/sign/sign_calendar.h"
#include "c-model/sign/sign_stencil.h"

struct sign_painter {
    struct {
        bool start, cancel, mirror_x, mirror_y, memory_ready;
        uint8_t width, height, motion, level, now[CALENDAR_FIELDS];
        uint16_t items, age, memory_rdata;
        int16_t left;
        int8_t top;
    } in;
    struct {
        bool busy, memory_valid, memory_write;
        uint16_t memory_word, memory_wdata;
    } out;
    enum sign_painter_state {
        PAINTER_IDLE,
        PAINTER_PLACE, /* these take a clock */
        PAINTER_AIM,
        PAINTER_TEST,
        PAINTER_ADVANCE,
        PAINTER_CLEAR, /* these write a word */
        PAINTER_PUT_LOW,
        PAINTER_PUT_HIGH,
        PAINTER_ITEM_LOW, /* these read one */
        PAINTER_ITEM_HIGH,
        PAINTER_CHOICE,
        PAINTER_HEADER,
        PAINTER_DATA,
        PAINTER_INK_LOW,
        PAINTER_INK_HIGH,
    } state;
    uint16_t item, item_low, palette;
    int16_t pen;
    int choice; /* the place in the next sprite's table, or -1 */
    uint8_t ink[3];
    struct {
        uint16_t at, bits;
        int top, width, height, done, in_word; /* pixels drawn, and left in the last word read */
        bool has_runs;
    } sprite;
};

void sign_painter_settle(struct sign_painter *painter);
void sign_painter_step(struct sign_painter *painter);

#endif
