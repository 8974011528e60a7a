/* A monitor on the four DVI pairs. It frames the symbols by the clock pair, and checks their
 * coding, their DC balance and that data is enabled exactly during the picture. */
#include "sim/parts/monitor_part.h"
#include "sim/parts/tmds_decoder.h"

enum { BLUE, GREEN, RED, CLOCK, LANES };
enum { CLOCK_SYMBOL = 0x01F };

struct dvi_monitor {
    struct monitor_part base;
    const uint8_t *pairs;
    unsigned bits[LANES]; /* the last ten of each lane */
    int since_symbol, disparity[CLOCK];
    bool hsync, vsync;
};

static void take_symbols(struct dvi_monitor *dvi)
{
    struct monitor *monitor = &dvi->base.monitor;
    struct tmds_symbol symbols[CLOCK];
    uint8_t rgb[3];
    for (int lane = BLUE; lane <= RED; lane++) {
        symbols[lane] = tmds_decode(dvi->bits[lane], &dvi->disparity[lane]);
        rgb[RED - lane] = symbols[lane].is_control ? 0 : symbols[lane].value;
    }
    if (symbols[BLUE].is_control) { /* both pulses are negative in this mode */
        dvi->hsync = !(symbols[BLUE].value & 1);
        dvi->vsync = !(symbols[BLUE].value & 2);
    }
    monitor_take(monitor, dvi->hsync, dvi->vsync, rgb);

    for (int lane = BLUE; lane <= RED && monitor->frames_begun; lane++) {
        if (!symbols[lane].is_legal)
            monitor_complain(monitor, "symbol 0x%03x on lane %d is miscoded or out of DC balance",
                             dvi->bits[lane], lane);
        if (symbols[lane].is_control == monitor_in_picture(monitor))
            monitor_complain(monitor, "data enable on lane %d is wrong at clock %d of line %d",
                             lane, monitor->x, monitor->y);
    }
}

static void fast_edge(struct part *part)
{
    struct dvi_monitor *dvi = (struct dvi_monitor *)part;
    for (int lane = 0; lane < LANES; lane++)
        dvi->bits[lane] = dvi->bits[lane] >> 1 | (*dvi->pairs >> lane & 1U) << 9;
    dvi->since_symbol++;
    if (dvi->bits[CLOCK] != CLOCK_SYMBOL)
        return;
    if (dvi->since_symbol != 10 && dvi->base.monitor.frames_begun)
        monitor_complain(&dvi->base.monitor, "a clock period of %d bits", dvi->since_symbol);
    dvi->since_symbol = 0;
    take_symbols(dvi);
}

static bool attach(const struct part_socket *socket, struct part **part,
                   struct scanrig_error *error)
{
    if (!monitor_part_attach(socket, "dvi", "dvi", sizeof(struct dvi_monitor), part, error))
        return false;
    struct dvi_monitor *dvi = (struct dvi_monitor *)*part;
    if (dvi) {
        dvi->base.part.fast_edge = fast_edge;
        dvi->pairs = part_pin(socket, "dvi");
    }
    return true;
}

static struct options_entry options[] = {
    {"dvi", "OUT.png", "check DVI's timing, symbols and DC balance, and write a frame", NULL},
    {0},
};

const struct part_type dvi_monitor_part = {options, attach};
