/* Scans out the mono and blocks layouts. */
#include "c-model/display/plane_reader.h"

#include "c-model/display/vga_timing.h"

enum { RED_GREEN, BLUE, RED_GREEN_CHOICES, BLUE_CHOICES };
enum { GROUPS = VGA_WIDTH / 8, ASKS_AHEAD = 11, HEARS_AHEAD = 7 };

/* Where a group's part of a plane lies, in bytes. */
static uint32_t address_of(int plane, int group, int y, bool mono)
{
    uint32_t pixels = y * GROUPS + group, blocks = y / 4 * GROUPS + group;
    switch (plane) {
    case RED_GREEN:
        return 2 * pixels;
    case BLUE:
        return (mono ? 0 : 76800) + pixels;
    case RED_GREEN_CHOICES:
        return 115200 + blocks;
    default:
        return 124800 + blocks / 2;
    }
}

static uint8_t byte_of(const struct plane_reader *reader, int plane, int group)
{
    bool odd = address_of(plane, group, reader->in.y, reader->in.mono) % 2;
    return reader->fetched[group][plane] >> 8 * odd;
}

/* `choices` holds the left block's two bits above the right block's. */
static int level_of(int bits, int choices, int x)
{
    static const int meaning[4][2] = {{0, 1}, {1, 2}, {2, 3}, {0, 3}};
    return meaning[choices >> (x % 8 < 4 ? 2 : 0) & 3][bits >> (7 - x % 8) & 1];
}

static uint8_t levels_at(const struct plane_reader *reader, int x)
{
    int group = x / 8;
    int red_green = reader->fetched[group][RED_GREEN], blue = byte_of(reader, BLUE, group);
    if (reader->in.mono)
        return level_of(blue, 0xF, x) * 0x15;
    int choices = byte_of(reader, RED_GREEN_CHOICES, group);
    int blue_choices = byte_of(reader, BLUE_CHOICES, group) >> (group % 2 ? 0 : 4);
    return level_of(red_green, choices >> 4, x) << 4 | level_of(red_green >> 8, choices, x) << 2 |
           level_of(blue, blue_choices, x);
}

static bool is_slot(int at, int y)
{
    return y >= 0 && at >= 0 && at < VGA_WIDTH && at % 2 == 0;
}

void plane_reader_step(struct plane_reader *reader)
{
    int x = reader->in.x, y = reader->in.y;
    int asking = x + ASKS_AHEAD, hearing = x + HEARS_AHEAD;

    reader->out.scan_read = is_slot(asking, y);
    if (reader->out.scan_read)
        reader->out.scan_pair = address_of(asking % 8 / 2, asking / 8, y, reader->in.mono) / 2;
    if (is_slot(hearing, y))
        reader->fetched[hearing / 8][hearing % 8 / 2] = reader->in.scan_data;

    reader->out.visible = x >= 0 && y >= 0;
    if (reader->out.visible)
        reader->out.levels = levels_at(reader, x);
}
