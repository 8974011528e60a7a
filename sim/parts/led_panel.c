/* Whichever LED panel the profile has pins for, and a film of it. */
#include <stdlib.h>

#include "host/base/text.h"
#include "host/sign/preview/film.h"
#include "host/sign/rig/panel_size.h"
#include "sim/part.h"
#include "sim/parts/column_board.h"
#include "sim/parts/hub75_panel.h"

/* What was sent last is painted during one refresh, and at worst shown in the next but one. */
enum { LAST_REFRESHES = 3 };

struct led_panel {
    struct part part;
    struct hub75_panel hub75;
    struct column_board column;
    struct led_light *light;
    const uint8_t *data, *clock, *latch, *block, *address, *oe_n;
    struct sign_film film;
    struct scanrig_error failure;
    long last_refresh;
};

static void rise_hub75(struct part *part)
{
    struct led_panel *panel = (struct led_panel *)part;
    hub75_panel_clock(&panel->hub75,
                      (struct hub75_pins){*panel->data, *panel->address, *panel->clock,
                                          *panel->latch, *panel->oe_n});
}

static void rise_column(struct part *part)
{
    struct led_panel *panel = (struct led_panel *)part;
    column_board_clock(&panel->column,
                       (struct column_pins){*panel->data, *panel->latch, *panel->block,
                                            *panel->address, *panel->clock, *panel->oe_n});
}

static void take(void *context, const struct picture *frame, double seconds)
{
    struct led_panel *panel = context;
    if (!panel->failure.cause)
        sign_film_add(&panel->film, frame, seconds, &panel->failure);
}

static void wind_down(struct part *part)
{
    struct led_panel *panel = (struct led_panel *)part;
    panel->last_refresh = panel->light->refreshes + LAST_REFRESHES;
}

static bool is_done(struct part *part)
{
    struct led_panel *panel = (struct led_panel *)part;
    return panel->light->refreshes >= panel->last_refresh;
}

static bool finish(struct part *part, struct scanrig_error *error)
{
    struct led_panel *panel = (struct led_panel *)part;
    const struct led_light *light = panel->light;
    if (options_text("stats"))
        fprintf(stderr,
                "panel: %.2f refreshes a second, every row lit %.0f times a second, lit %.1f%% "
                "of the time\n",
                light->refresh_hz, light->row_hz, 100 * light->duty);
    if (panel->failure.cause)
        *error = panel->failure;
    return !panel->failure.cause && sign_film_finish(&panel->film, error);
}

static void destroy(struct part *part)
{
    sign_film_destroy(&((struct led_panel *)part)->film);
    free(part);
}

static bool read_kind(struct scanrig_panel *kind, struct scanrig_error *error)
{
    static const char *const chips[] = {"plain", "fm6126a", "falling", NULL};
    double scan = 0, lag = 0;
    int order, chip;
    *kind = (struct scanrig_panel){0};
    if (!sign_parse_size(options_text("panel-size"), &kind->width, &kind->height, error) ||
        !options_number("panel-scan", 8, 32, &scan, error) ||
        !options_number("panel-lag", 1, 10000, &lag, error) ||
        !text_to_choice(options_text("panel-order"), "--panel-order", scanrig_order_names, &order,
                        error) ||
        !text_to_choice(options_text("panel-chip"), "--panel-chip", chips, &chip, error))
        return false;
    kind->scan = (int)scan;
    kind->blanking_ns = (int)lag;
    kind->order = order;
    kind->fm6126a = chip == 1;
    kind->falling_clock = chip == 2;
    if (scanrig_panel_is_column(kind))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "195x32 needs --profile sign-column");
    return scanrig_panel_settle(kind, error);
}

static bool plug_hub75(const struct part_socket *socket, struct led_panel *panel,
                       struct scanrig_error *error)
{
    struct scanrig_panel kind;
    if (!part_require_pin(socket, "hub75_rgb", "panel", error) || !read_kind(&kind, error))
        return false;
    hub75_panel_init(&panel->hub75, &kind, socket->clock_hz);
    panel->light = &panel->hub75.light;
    panel->part.rise = rise_hub75;
    panel->data = part_pin(socket, "hub75_rgb");
    panel->clock = part_pin(socket, "hub75_clock");
    panel->latch = part_pin(socket, "hub75_latch");
    panel->address = part_pin(socket, "hub75_row");
    panel->oe_n = part_pin(socket, "hub75_oe_n");
    return true;
}

static void plug_column(const struct part_socket *socket, struct led_panel *panel)
{
    column_board_init(&panel->column, socket->clock_hz);
    panel->light = &panel->column.light;
    panel->part.rise = rise_column;
    panel->data = part_pin(socket, "column_data");
    panel->clock = part_pin(socket, "column_strobe");
    panel->latch = part_pin(socket, "column_latch");
    panel->block = part_pin(socket, "column_block");
    panel->address = part_pin(socket, "column_number");
    panel->oe_n = part_pin(socket, "column_oe_n");
}

static bool attach(const struct part_socket *socket, struct part **part,
                   struct scanrig_error *error)
{
    if (!options_text("panel"))
        return true;
    struct led_panel *panel = calloc(1, sizeof *panel);
    if (!panel)
        return error_no_memory(error);
    *part = &panel->part;
    **part = (struct part){
        .wind_down = wind_down, .is_done = is_done, .finish = finish, .destroy = destroy};
    if (part_pin(socket, "column_data"))
        plug_column(socket, panel);
    else if (!plug_hub75(socket, panel, error))
        return false;
    panel->light->take = take;
    panel->light->context = panel;
    return sign_film_init(&panel->film, options_text("panel"), panel->light->width,
                          panel->light->height, options_text("panel-exact") != NULL, error);
}

static struct options_entry options[] = {
    {"panel", "OUT.gif", "film the LED panel; OUT.png has its last moment", NULL},
    {"panel-exact", NULL, "one pixel for each LED, and every refresh", NULL},
    {"panel-size", "WxH", "the HUB75 panels' size, all together", "64x32"},
    {"panel-scan", "N", "their row addresses, if not half the height", NULL},
    {"panel-order", "ORDER", "the colours that their R, G and B pins light", "rgb"},
    {"panel-chip", "CHIP", "plain, fm6126a, or falling for the other clock edge", "plain"},
    {"panel-lag", "NS", "how long their rows take to turn off", "200"},
    {0},
};

const struct part_type led_panel_part = {options, attach};
