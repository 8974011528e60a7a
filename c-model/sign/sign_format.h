/* A playlist and a frame, as the sign keeps them in 16-bit words. docs/sign-design.md explains. */
#ifndef C_MODEL_SIGN_SIGN_FORMAT_H
#define C_MODEL_SIGN_SIGN_FORMAT_H

#include "c-model/model.h"

enum {
    SIGN_PLAYLIST_WORDS = 20288,
    SIGN_FRAME_WORDS = 12480, /* 195x32 pixels */
    SIGN_WORD_MASK = 0x7FFF,  /* an address within a playlist */
    SIGN_FRAMES_A_SECOND = 60,
};

/* Word 0 of a playlist is the address of the first step. These are the words of a step. */
enum {
    STEP_LIST,        /* with STEP_NEW_MESSAGE */
    STEP_STYLE,       /* the last age, the motion, and when to skip the step */
    STEP_REST,        /* where the message stands, unless it moves across */
    STEP_FROM,        /* the first value */
    STEP_CHANGE,      /* each beat, in 64ths */
    STEP_BEATS,       /* less 1 */
    STEP_BEAT_FRAMES, /* less 1 */
    STEP_NEXT,
    STEP_WORDS,
};

enum {
    STEP_NEW_MESSAGE = 1 << 15,
    STEP_MOST_AGES = 1 << 11,
    STEP_MOTION_SHIFT = 11,
    STEP_NEEDS_TIME = 1 << 14,
    STEP_NEEDS_NO_TIME = 1 << 15,
    STEP_ONE = 64,
};

/* A list is made of items of two words, the low one first. */
enum sign_item { ITEM_DRAW, ITEM_INK, ITEM_CHOOSE, ITEM_END };
enum { ITEM_MOVE_SHIFT = 15, ITEM_LONGEST_MOVE = 255, ITEM_Y_SHIFT = 24, ITEM_KIND_SHIFT = 30 };

/* What chooses among the sprites of a table. */
enum sign_source {
    SOURCE_SECOND,
    SOURCE_MINUTE,
    SOURCE_HOUR,
    SOURCE_WEEKDAY,
    SOURCE_DAY,
    SOURCE_MONTH,
    SOURCE_YEAR,
    SOURCE_AGE,
};

/* A sprite is a word with its width and height, each less 1, and then its columns from the left:
 * a bit for each pixel, or a word for each run of one colour. */
enum { SPRITE_MOST_SIDE = 64, SPRITE_HEIGHT_SHIFT = 6, SPRITE_HAS_RUNS = 1 << 12 };
enum { RUN_MOST_COLOURS = 1 << 13, RUN_LENGTH_SHIFT = 13, RUN_LONGEST = 8 };

/* A pixel is two words: red with green above it, and then blue. */
static inline int sign_frame_word(int x, int y, int panel_height)
{
    return 2 * (x * (panel_height > 32 ? 64 : 32) + y);
}

/* A time in clocks, cut to a brightness from 0 to 255. */
static inline int sign_dimmed(int clocks, int brightness)
{
    return clocks * (brightness + brightness / 128) / 256;
}

#endif
