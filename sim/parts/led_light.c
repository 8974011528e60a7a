/* Adding up light. */
#include "sim/parts/led_light.h"

#include <string.h>

#include "c-model/sign/sign_gamma.h"
#include "host/base/bytes.h"

#define SHORTEST_REFRESH_S 0.01635

/* The nearest level, for an eye with the sign's own curve. The faintest ghost still counts. */
static int level_of(double share)
{
    int level = 0;
    for (int step = 128; step; step /= 2)
        if (2 * share * SIGN_GAMMA_FULL >=
            sign_gamma_light(level + step) + sign_gamma_light(level + step - 1))
            level += step;
    return MAX(level, share > 0);
}

static void hand_on(struct led_light *light)
{
    struct picture frame = {light->width, light->height, PICTURE_RGB, light->levels[0]};
    light->take(light->context, &frame, (double)light->untold / light->clock_hz);
    light->untold = 0;
    light->refreshes++;
}

static void begin_refresh(struct led_light *light)
{
    memset(light->lit, 0, sizeof *light->lit * light->width * light->height);
    memset(light->address_lit, 0, sizeof light->address_lit);
    memset(light->visits, 0, sizeof light->visits);
    light->clocks = 0;
}

static void end_refresh(struct led_light *light)
{
    double lit = 0, white = light->full_duty * (double)light->clocks / light->addresses;
    uint32_t fewest = UINT32_MAX;
    for (int address = 0; address < light->addresses; address++) {
        lit += light->address_lit[address];
        fewest = MIN(fewest, light->visits[address]);
    }
    if (light->follows_duty)
        white = MAX(white, lit / light->addresses);
    for (int led = 0; led < light->width * light->height; led++)
        for (int colour = 0; colour < 3; colour++)
            light->levels[led][colour] = level_of(light->lit[led][colour] / white);
    light->refresh_hz = light->clock_hz / (double)light->clocks;
    light->row_hz = fewest * light->refresh_hz;
    light->duty = lit / (double)light->clocks;
    hand_on(light);
    begin_refresh(light);
}

void led_light_clock(struct led_light *light, int address, bool is_lit, bool is_busy)
{
    double shortest = SHORTEST_REFRESH_S * light->clock_hz;
    if (is_lit || is_busy) {
        if ((double)light->quiet > light->quiet_s * light->clock_hz)
            begin_refresh(light);
        light->quiet = 0;
    } else if ((double)++light->quiet >= shortest && (double)light->untold >= shortest) {
        memset(light->levels, 0, sizeof light->levels);
        light->refresh_hz = light->row_hz = light->duty = 0;
        hand_on(light);
    }
    /* A row that stays lit has no end of its own. */
    double length = (double)light->clocks;
    bool gone_round = address < light->address && length >= shortest;
    if ((gone_round || length >= 2 * shortest) &&
        (double)light->quiet <= light->quiet_s * light->clock_hz)
        end_refresh(light);

    light->address = address;
    light->clocks++;
    light->untold++;
    light->address_lit[address] += is_lit;
    if (is_lit && (address != light->last_lit || !light->visits[address])) {
        light->visits[address]++;
        light->last_lit = address;
    }
}
