/* Lists and sprites. */
#include "host/sign/program/sprites.h"

#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"

enum { DARKEST_LIT = 96, LONGEST_COMMON_LOOP = 600, MOVING_COLOURS = 1024 };

struct writer {
    struct sign_pool *pool, items;
    bool two_colours;
    int pen, ink, ages;                           /* `ink` is an address, or -1 */
    uint32_t colours[RUN_MOST_COLOURS + 1], mask; /* of the figure in hand; sorted */
    int colour_count;
};

static void put_item(struct writer *writer, enum sign_item kind, uint32_t rest)
{
    sign_pool_put(&writer->items, rest);
    sign_pool_put(&writer->items, kind << (ITEM_KIND_SHIFT - 16) | rest >> 16);
}

static void put_draw(struct writer *writer, int address, int move, int y)
{
    put_item(writer, ITEM_DRAW, address | (move & 0x1FF) << ITEM_MOVE_SHIFT | y << ITEM_Y_SHIFT);
    writer->pen += move;
}

/* Empty sprites carry the pen until `x` is within one move. */
static void approach(struct writer *writer, int x)
{
    while (abs(x - writer->pen) > ITEM_LONGEST_MOVE) {
        size_t start = writer->pool->count;
        sign_pool_put(writer->pool, 0);
        sign_pool_put(writer->pool, 0);
        put_draw(writer, sign_pool_share(writer->pool, start),
                 x > writer->pen ? ITEM_LONGEST_MOVE : -ITEM_LONGEST_MOVE, 0);
    }
}

/* Blue shows as green, so that no colour of text vanishes. */
static uint32_t in_two_colours(uint32_t colour, uint32_t darkest)
{
    uint32_t red = colour >> 16, green = MAX(colour >> 8 & 0xFF, colour & 0xFF);
    uint32_t peak = MAX(red, green);
    return peak < darkest ? 0 : (2 * red > peak) * 0xFF0000 | (2 * green > peak) * 0xFF00;
}

static uint32_t colour_at(const struct writer *writer, const uint8_t *pixel)
{
    uint32_t colour = pixel[0] << 16 | pixel[1] << 8 | pixel[2];
    return writer->two_colours ? in_two_colours(colour, DARKEST_LIT) : colour & writer->mask;
}

/* Where the colour is among the figure's, or belongs. */
static int place_of(const struct writer *writer, uint32_t colour)
{
    int low = 0, high = writer->colour_count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (writer->colours[middle] < colour)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static bool gather_colours(struct writer *writer, const struct sign_figure *figure, int most)
{
    writer->colour_count = 0;
    for (const struct picture *face = figure->faces; face < figure->faces + figure->count; face++) {
        for (size_t at = 0; at < picture_size(face); at += PICTURE_RGB) {
            uint32_t colour = colour_at(writer, face->pixels + at);
            int place = place_of(writer, colour), after = writer->colour_count - place;
            if (after && writer->colours[place] == colour)
                continue;
            memmove(&writer->colours[place + 1], &writer->colours[place], after * sizeof colour);
            writer->colours[place] = colour;
            if (++writer->colour_count > most)
                return false;
        }
    }
    return true;
}

/* Scaling gives an animation thousands of colours, which would crowd out its frames. */
static void put_ink(struct writer *writer, const struct sign_piece *piece)
{
    static const uint32_t masks[] = {0xFFFFFF, 0xFCFCFC, 0xF8F8F8, 0xF0F0F0};
    const struct sign_figure *figure = &piece->figure;
    writer->colour_count = 1;
    writer->colours[0] = writer->two_colours ? in_two_colours(piece->colour, 1) : piece->colour;
    for (size_t i = 0; figure->faces->channels == PICTURE_RGB && i < COUNT_OF(masks); i++) {
        bool thrifty = figure->count > 1 && i + 1 < COUNT_OF(masks);
        writer->mask = masks[i];
        if (gather_colours(writer, figure, thrifty ? MOVING_COLOURS : RUN_MOST_COLOURS))
            break;
    }

    size_t start = writer->pool->count;
    for (int i = 0; i < writer->colour_count; i++) {
        sign_pool_put(writer->pool, writer->colours[i] >> 16 | (writer->colours[i] & 0xFF00));
        sign_pool_put(writer->pool, writer->colours[i] & 0xFF);
    }
    int ink = sign_pool_share(writer->pool, start);
    if (ink != writer->ink)
        put_item(writer, ITEM_INK, ink);
    writer->ink = writer->colour_count == 1 ? ink : -1; /* runs leave the ink as their last one's */
}

/* A sprite's pixels count down each column. */
static const uint8_t *pixel_of(const struct picture *face, struct picture_area area, int index)
{
    return picture_at(face, area.x + index / area.height, area.y + index % area.height);
}

static void put_runs(struct writer *writer, const struct picture *face, struct picture_area area)
{
    for (int at = 0, end = area.width * area.height, length; at < end; at += length) {
        uint32_t colour = colour_at(writer, pixel_of(face, area, at));
        length = 1;
        while (length < RUN_LONGEST && at + length < end &&
               colour_at(writer, pixel_of(face, area, at + length)) == colour)
            length++;
        sign_pool_put(writer->pool, place_of(writer, colour) | (length - 1) << RUN_LENGTH_SHIFT);
    }
}

static void put_bits(struct writer *writer, const struct picture *face, struct picture_area area)
{
    for (int at = 0, end = area.width * area.height; at < end; at += 16) {
        int word = 0;
        for (int bit = 0; bit < MIN(16, end - at); bit++)
            word |= (*pixel_of(face, area, at + bit) != 0) << bit;
        sign_pool_put(writer->pool, word);
    }
}

static int put_sprite(struct writer *writer, const struct picture *face, struct picture_area area)
{
    size_t start = writer->pool->count;
    bool has_runs = face->channels == PICTURE_RGB;
    sign_pool_put(writer->pool, (area.width - 1) | (area.height - 1) << SPRITE_HEIGHT_SHIFT |
                                    has_runs * SPRITE_HAS_RUNS);
    if (has_runs)
        put_runs(writer, face, area);
    else
        put_bits(writer, face, area);
    return sign_pool_share(writer->pool, start);
}

static void put_slice(struct writer *writer, const struct sign_piece *piece,
                      struct picture_area area)
{
    const struct sign_figure *figure = &piece->figure;
    int sprites[SIGN_MOST_FACES] = {0};
    for (int face = 0; face < figure->count; face++)
        sprites[face] = put_sprite(writer, &figure->faces[face], area);
    approach(writer, piece->x + area.x);

    int address = sprites[0];
    if (figure->choice_count) {
        size_t start = writer->pool->count;
        int values = figure->source == SOURCE_AGE ? writer->ages : figure->choice_count;
        for (int value = 0; value < values; value++)
            sign_pool_put(writer->pool, sprites[figure->choices[value % figure->choice_count]]);
        address = sign_pool_share(writer->pool, start);
        put_item(writer, ITEM_CHOOSE, figure->source);
    }
    put_draw(writer, address, piece->x + area.x - writer->pen, piece->y + area.y);
}

/* The rows in which any face has light. */
static struct picture_area lit_rows(const struct sign_figure *figure)
{
    int top = figure->faces->height, bottom = 0;
    for (const struct picture *face = figure->faces; face < figure->faces + figure->count; face++)
        for (size_t at = 0; at < picture_size(face); at++)
            if (face->pixels[at]) {
                int y = (int)(at / picture_row_size(face));
                top = MIN(top, y), bottom = MAX(bottom, y + 1);
            }
    return (struct picture_area){.y = top, .height = bottom - top};
}

static void put_piece(struct writer *writer, const struct sign_piece *piece)
{
    struct picture_area area = lit_rows(&piece->figure);
    if (area.height <= 0)
        return;
    put_ink(writer, piece);
    for (int width = piece->figure.faces->width; area.x < width; area.x += SPRITE_MOST_SIDE) {
        area.width = MIN(width - area.x, SPRITE_MOST_SIDE);
        put_slice(writer, piece, area);
    }
}

/* A length that all the animations fit a whole number of times, or else the longest one's. */
static int common_ages(const struct sign_scene *scene)
{
    int common = 1, longest = 1;
    for (int i = 0; i < scene->count; i++) {
        const struct sign_figure *figure = &scene->pieces[i].figure;
        int own = figure->source == SOURCE_AGE ? MAX(figure->choice_count, 1) : 1;
        longest = MAX(longest, own);
        for (int step = common; common % own && common <= LONGEST_COMMON_LOOP;)
            common += step;
    }
    return common <= LONGEST_COMMON_LOOP ? common : longest;
}

bool sign_sprites_add(struct sign_pool *pool, const struct sign_scene *scene, bool two_colours,
                      struct sign_list *list, struct scanrig_error *error)
{
    struct writer writer = {pool, .two_colours = two_colours, .ink = -1,
                            .ages = common_ages(scene)};
    if (!sign_pool_init(&writer.items, error))
        return false;
    *list = (struct sign_list){.ages = writer.ages};
    for (int i = 0; i < scene->count && !pool->overflowed; i++) {
        const struct sign_piece *piece = &scene->pieces[i];
        put_piece(&writer, piece);
        list->shows_time |= piece->figure.choice_count && piece->figure.source != SOURCE_AGE;
    }
    put_item(&writer, ITEM_END, 0);
    list->address = sign_pool_take(pool, &writer.items);
    sign_pool_destroy(&writer.items);
    return true;
}
