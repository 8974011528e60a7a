/* scanrig sign panel, sign test and sign brightness */
#include <string.h>

#include "host/base/text.h"
#include "host/cli/sign/sign.h"
#include "host/sign/rig/panel_size.h"
#include "host/sign/rig/test_card.h"

static const char *const mirrors[] = {"none", "x", "y", "both", NULL};
static const char *const chips[] = {"plain", "fm6126a", NULL};
static const char *const edges[] = {"rising", "falling", NULL};

static const struct cli_option panel_options[] = {
    {"size", "WxH", "of all the panels together: up to 192x32 or 96x64", 0},
    {"scan", "N", "row addresses: 8, 16 or 32 (with --size: half the height)", 0},
    {"order", "ORDER", "the colours that the test card's R, G and B have at rgb", 0},
    {"mirror", "AXIS", "none, x, y or both", 0},
    {"blanking", "NS", "dark time after each change of row, against ghosts: 40 to 10200", 0},
    {"chip", "CHIP", "plain, or fm6126a for panels that otherwise stay dark", 0},
    {"edge", "EDGE", "rising or falling: when the panel takes its data", 0},
    {0},
};

static bool change(const struct cli *cli, struct scanrig_panel *panel, struct scanrig_error *error)
{
    const char *size = cli_option(cli, "size");
    int order = panel->order, mirror = panel->mirror_x + 2 * panel->mirror_y;
    int chip = panel->fm6126a, edge = panel->falling_clock;
    panel->scan = size ? 0 : panel->scan;
    if ((size && !sign_parse_size(size, &panel->width, &panel->height, error)) ||
        !cli_option_integer(cli, "scan", 8, 32, &panel->scan, error) ||
        !cli_option_choice(cli, "order", scanrig_order_names, &order, error) ||
        !cli_option_choice(cli, "mirror", mirrors, &mirror, error) ||
        !cli_option_integer(cli, "blanking", 40, 10200, &panel->blanking_ns, error) ||
        !cli_option_choice(cli, "chip", chips, &chip, error) ||
        !cli_option_choice(cli, "edge", edges, &edge, error))
        return false;
    panel->order = order;
    panel->mirror_x = mirror % 2;
    panel->mirror_y = mirror / 2;
    panel->fm6126a = chip;
    panel->falling_clock = edge;
    return true;
}

static void report(const struct cli *cli, const struct scanrig_panel *panel)
{
    const char *mirror = mirrors[panel->mirror_x + 2 * panel->mirror_y];
    json_t *result = json_pack("{si si ss si}", "width", panel->width, "height", panel->height,
                               "mirror", mirror, "row_hz", panel->row_hz);
    cli_report_line(cli, "size:     %dx%d", panel->width, panel->height);
    cli_report_line(cli, "mirror:   %s", mirror);
    if (!scanrig_panel_is_column(panel)) {
        cli_report_line(cli, "scan:     1/%d, each row lit %d times a second", panel->scan,
                        panel->row_hz);
        cli_report_line(cli, "order:    %s", scanrig_order_names[panel->order]);
        cli_report_line(cli, "blanking: %d ns", panel->blanking_ns);
        cli_report_line(cli, "chip:     %s", chips[panel->fm6126a]);
        cli_report_line(cli, "edge:     %s", edges[panel->falling_clock]);
        json_object_update_new(result, json_pack("{si ss si ss ss}", "scan", panel->scan, "order",
                                                 scanrig_order_names[panel->order], "blanking",
                                                 panel->blanking_ns, "chip", chips[panel->fm6126a],
                                                 "edge", edges[panel->falling_clock]));
    }
    cli_report_json(cli, result);
}

static bool check_options(const struct cli *cli, const struct scanrig_panel *panel, bool *any,
                          struct scanrig_error *error)
{
    for (const struct cli_option *option = panel_options; option->name; option++) {
        if (!cli_option(cli, option->name))
            continue;
        *any = true;
        if (scanrig_panel_is_column(panel) && strcmp(option->name, "mirror") != 0)
            return error_set_cause(error, SCANRIG_UNSUPPORTED, "the column board has no --%s",
                                   option->name);
    }
    return true;
}

/* The first change is only tried, so that a typing error needs no rig. */
static bool run_panel(struct cli *cli, struct scanrig_error *error)
{
    struct scanrig_panel panel = {0};
    bool any = false;
    if (!change(cli, &panel, error) || !cli_connect(cli, error) ||
        !scanrig_sign_get_panel(cli->rig, &panel, error) ||
        !check_options(cli, &panel, &any, error))
        return false;
    if (any && (!change(cli, &panel, error) || !scanrig_sign_set_panel(cli->rig, &panel, error) ||
                !scanrig_sign_get_panel(cli->rig, &panel, error)))
        return false;
    report(cli, &panel);
    return true;
}

static bool run_test(struct cli *cli, struct scanrig_error *error)
{
    return run_panel(cli, error) && sign_show_test_card(cli->rig, error);
}

static bool run_brightness(struct cli *cli, struct scanrig_error *error)
{
    const char *text = cli->operands[0];
    int64_t percent = 0;
    struct scanrig_sign_state state;
    if ((text && !text_to_integer(text, "the brightness", 0, 100, &percent, error)) ||
        !cli_connect(cli, error) ||
        (text && !scanrig_sign_set_brightness(cli->rig, (int)percent, error)) ||
        !scanrig_sign_get_state(cli->rig, &state, error))
        return false;
    if (!text)
        cli_report_line(cli, "%d", state.brightness);
    cli_report_json(cli, json_pack("{si}", "brightness", state.brightness));
    return true;
}

const struct cli_command sign_panel_command = {
    .name = "sign panel",
    .operands = "",
    .summary = "Print or change what kind of LED panel the sign has",
    .details = "The rig keeps the settings until its power is cut. After a change of size, send\n"
               "the playlist again.",
    .options = panel_options,
    .examples = "scanrig sign panel --size 128x32 --chip fm6126a\n",
    .run = run_panel,
};

const struct cli_command sign_test_command = {
    .name = "sign test",
    .operands = "",
    .summary = "Show a test card that tells which settings the LED panel needs",
    .details =
        "It takes the options of 'sign panel'. The card has a white border, a diagonal from\n"
        "the top left, a grey ramp, and R, G and B in red, green and blue.\n\n"
        "  Nothing lights                 --chip fm6126a\n"
        "  Cut off, or shown twice        --size\n"
        "  The diagonal is in pieces      --scan\n"
        "  R is green and G is red        --order grb, and so on\n"
        "  Backwards or upside down       --mirror\n"
        "  The border is one LED off      --edge falling\n"
        "  Rows glow faintly              --blanking 2000",
    .options = panel_options,
    .examples = "scanrig sign test --size 64x64\n",
    .run = run_test,
};

const struct cli_command sign_brightness_command = {
    .name = "sign brightness",
    .operands = "[N]",
    .summary = "Set the LED sign's brightness, from 0 to 100, or print it",
    .examples = "scanrig sign brightness 40\n",
    .run = run_brightness,
};
