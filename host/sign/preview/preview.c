/* The sign's models, joined by a memory that never keeps them waiting. */
#include "host/sign/preview/preview.h"

#include <string.h>

#include "host/base/bytes.h"

bool sign_preview_init(struct sign_preview *preview, const struct sign_program *program,
                       const struct tm *time, struct scanrig_error *error)
{
    *preview = (struct sign_preview){.program = program, .player.state = PLAYER_REWIND};
    preview->player.in.memory_ready = preview->painter.in.memory_ready = true;
    preview->player.in.frame_end = true;
    preview->painter.in.width = program->width;
    preview->painter.in.height = program->height;
    preview->calendar.out.known = time != NULL;
    return (!time || scanrig_sign_pack_time(time, preview->calendar.out.now, error)) &&
           picture_create(&preview->frame, program->width, program->height, PICTURE_RGB, error);
}

void sign_preview_destroy(struct sign_preview *preview)
{
    picture_destroy(&preview->frame);
}

static uint16_t read_word(const struct sign_program *program, size_t word)
{
    return 2 * word < program->size ? bytes_get_le(program->data + 2 * word, 2) : 0;
}

static void paint(struct sign_preview *preview)
{
    struct sign_painter *painter = &preview->painter;
    painter->in.start = true;
    do {
        if (painter->out.memory_write)
            preview->painted[painter->out.memory_word] = painter->out.memory_wdata;
        else if (painter->out.memory_valid)
            painter->in.memory_rdata = read_word(preview->program, painter->out.memory_word);
        sign_painter_step(painter);
        sign_painter_settle(painter);
    } while (painter->out.busy);

    struct picture *frame = &preview->frame;
    for (int y = 0; y < frame->height; y++) {
        for (int x = 0; x < frame->width; x++) {
            const uint16_t *pixel = &preview->painted[sign_frame_word(x, y, frame->height)];
            bytes_put_le(picture_at(frame, x, y), PICTURE_RGB, pixel[0] | pixel[1] << 16);
        }
    }
}

/* A message that is being held need not be painted again. */
static void pose(struct sign_preview *preview)
{
    const struct sign_player *player = &preview->player;
    struct sign_painter *painter = &preview->painter;
    const uint8_t *now = preview->calendar.out.now;
    bool same = preview->frames && painter->in.items == player->out.items &&
                painter->in.motion == player->out.motion && painter->in.left == player->out.left &&
                painter->in.level == player->out.level && painter->in.age == player->out.age &&
                memcmp(painter->in.now, now, CALENDAR_FIELDS) == 0;
    painter->in.items = player->out.items;
    painter->in.motion = player->out.motion;
    painter->in.left = player->out.left;
    painter->in.top = player->out.top;
    painter->in.level = player->out.level;
    painter->in.age = player->out.age;
    memcpy(painter->in.now, now, CALENDAR_FIELDS);
    if (!same)
        paint(preview);
}

static void pass_time(struct sign_preview *preview)
{
    int64_t before = preview->frames++ * 100 / SIGN_FRAMES_A_SECOND;
    int ticks = (int)(preview->frames * 100 / SIGN_FRAMES_A_SECOND - before);
    for (int clock = 0; clock <= ticks; clock++) {
        preview->calendar.in.tick = clock < ticks;
        sign_calendar_step(&preview->calendar);
    }
}

void sign_preview_advance(struct sign_preview *preview)
{
    struct sign_player *player = &preview->player;
    player->in.time_known = preview->calendar.out.known;
    do {
        player->in.memory_rdata = read_word(preview->program, player->out.memory_word);
        sign_player_step(player);
        sign_player_settle(player);
    } while (!player->out.paint_start);
    pose(preview);
    pass_time(preview);
}
