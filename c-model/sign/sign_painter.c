/* The painting of a frame. Each function that does a state's work returns the next state. */
#include "c-model/sign/sign_painter.h"

typedef enum sign_painter_state state;

static void go_to_word(struct sign_painter *painter, int word, int wdata)
{
    painter->out.memory_word = word & SIGN_WORD_MASK;
    painter->out.memory_wdata = wdata;
}

static state read_item(struct sign_painter *painter, state half)
{
    go_to_word(painter, painter->item++, 0);
    return half;
}

static state read_sprite(struct sign_painter *painter, state part)
{
    go_to_word(painter, painter->sprite.at++, 0);
    return part;
}

static state read_colour(struct sign_painter *painter, int index)
{
    go_to_word(painter, painter->palette + 2 * index, 0);
    return PAINTER_INK_LOW;
}

static state begin(struct sign_painter *painter)
{
    painter->item = painter->in.items;
    painter->pen = painter->in.left;
    painter->choice = -1;
    go_to_word(painter, sign_frame_word(painter->in.width, 0, painter->in.height) - 1, 0);
    return PAINTER_CLEAR;
}

static state obey(struct sign_painter *painter, uint32_t item)
{
    int move = item >> ITEM_MOVE_SHIFT & 0x1FF, source = item % 8;
    painter->sprite.width = 0;
    switch (item >> ITEM_KIND_SHIFT) {
    case ITEM_DRAW:
        painter->pen += move > ITEM_LONGEST_MOVE ? move - 512 : move;
        painter->sprite.top = painter->in.top + (int)(item >> ITEM_Y_SHIFT);
        painter->sprite.at = item;
        return PAINTER_PLACE;
    case ITEM_INK:
        painter->palette = item;
        return read_colour(painter, 0);
    case ITEM_CHOOSE:
        painter->choice = source == SOURCE_AGE ? painter->in.age : painter->in.now[source];
        return read_item(painter, PAINTER_ITEM_LOW);
    default:
        return PAINTER_IDLE;
    }
}

static state place(struct sign_painter *painter)
{
    int choice = painter->choice;
    painter->choice = -1;
    if (painter->pen < -SPRITE_MOST_SIDE || painter->pen >= painter->in.width)
        return read_item(painter, PAINTER_ITEM_LOW);
    if (choice < 0)
        return read_sprite(painter, PAINTER_HEADER);
    painter->sprite.at += choice;
    return read_sprite(painter, PAINTER_CHOICE);
}

static state take_header(struct sign_painter *painter, int word)
{
    painter->sprite.width = word % SPRITE_MOST_SIDE + 1;
    painter->sprite.height = (word >> SPRITE_HEIGHT_SHIFT) % SPRITE_MOST_SIDE + 1;
    painter->sprite.has_runs = word & SPRITE_HAS_RUNS;
    painter->sprite.done = 0;
    return read_sprite(painter, PAINTER_DATA);
}

static state take_data(struct sign_painter *painter, int word)
{
    bool run = painter->sprite.has_runs;
    painter->sprite.bits = run ? 0xFFFF : word;
    painter->sprite.in_word = run ? (word >> RUN_LENGTH_SHIFT) + 1 : 16;
    return run ? read_colour(painter, word % RUN_MOST_COLOURS) : PAINTER_AIM;
}

static uint8_t faded(const struct sign_painter *painter, uint8_t level)
{
    return painter->in.motion == SIGN_MOTION_FADE ? level * painter->in.level / 256 : level;
}

static state test_pixel(struct sign_painter *painter)
{
    int x = painter->pen + painter->sprite.done / painter->sprite.height;
    int y = painter->sprite.top + painter->sprite.done % painter->sprite.height;
    int width = painter->in.width, height = painter->in.height;
    if (x < 0 || x >= width || y < 0 || y >= height)
        return PAINTER_ADVANCE;

    struct sign_stencil stencil = {.in = {painter->in.motion, painter->in.level, width, x, y}};
    sign_stencil_step(&stencil);
    sign_stencil_settle(&stencil);
    if (!stencil.out.open)
        return PAINTER_ADVANCE;
    int word = sign_frame_word(painter->in.mirror_x ? width - 1 - x : x,
                               painter->in.mirror_y ? height - 1 - y : y, height);
    go_to_word(painter, word, painter->ink[0] | painter->ink[1] << 8);
    return PAINTER_PUT_LOW;
}

static state advance(struct sign_painter *painter)
{
    painter->sprite.bits >>= 1;
    if (++painter->sprite.done == painter->sprite.width * painter->sprite.height)
        return read_item(painter, PAINTER_ITEM_LOW);
    return --painter->sprite.in_word ? PAINTER_AIM : read_sprite(painter, PAINTER_DATA);
}

static state work(struct sign_painter *painter, uint16_t word)
{
    switch (painter->state) {
    case PAINTER_IDLE:
        return painter->in.start ? begin(painter) : PAINTER_IDLE;
    case PAINTER_CLEAR:
        return painter->out.memory_word-- ? PAINTER_CLEAR : read_item(painter, PAINTER_ITEM_LOW);
    case PAINTER_ITEM_LOW:
        painter->item_low = word;
        return read_item(painter, PAINTER_ITEM_HIGH);
    case PAINTER_ITEM_HIGH:
        return obey(painter, (uint32_t)word << 16 | painter->item_low);
    case PAINTER_PLACE:
        return place(painter);
    case PAINTER_CHOICE:
        painter->sprite.at = word;
        return read_sprite(painter, PAINTER_HEADER);
    case PAINTER_HEADER:
        return take_header(painter, word);
    case PAINTER_DATA:
        return take_data(painter, word);
    case PAINTER_INK_LOW:
        painter->ink[0] = faded(painter, word);
        painter->ink[1] = faded(painter, word >> 8);
        go_to_word(painter, painter->out.memory_word + 1, 0);
        return PAINTER_INK_HIGH;
    case PAINTER_INK_HIGH:
        painter->ink[2] = faded(painter, word);
        return painter->sprite.width ? PAINTER_AIM : read_item(painter, PAINTER_ITEM_LOW);
    case PAINTER_AIM:
        return painter->sprite.bits & 1 ? PAINTER_TEST : PAINTER_ADVANCE;
    case PAINTER_TEST:
        return test_pixel(painter);
    case PAINTER_PUT_LOW:
        go_to_word(painter, painter->out.memory_word + 1, painter->ink[2]);
        return PAINTER_PUT_HIGH;
    case PAINTER_PUT_HIGH:
        return PAINTER_ADVANCE;
    default:
        return advance(painter);
    }
}

void sign_painter_settle(struct sign_painter *painter)
{
    painter->out.busy = painter->state != PAINTER_IDLE;
    painter->out.memory_valid = painter->state >= PAINTER_CLEAR && !painter->in.cancel;
    painter->out.memory_write =
        painter->state >= PAINTER_CLEAR && painter->state <= PAINTER_PUT_HIGH;
}

void sign_painter_step(struct sign_painter *painter)
{
    if (painter->in.cancel)
        painter->state = PAINTER_IDLE;
    else if (painter->state < PAINTER_CLEAR || painter->in.memory_ready)
        painter->state = work(painter, painter->in.memory_rdata);
}
