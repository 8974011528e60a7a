/* The light of a panel of LEDs, added up over each refresh as a camera would.
 *
 * A refresh ends when the address goes round, once nearly a 60th of a second has passed. It begins
 * anew when pins that have been quiet wake up, which keeps it in step with the driver. */
#ifndef SIM_PARTS_LED_LIGHT_H
#define SIM_PARTS_LED_LIGHT_H

#include "host/picture/picture.h"

enum { LED_MOST = 195 * 64 };

struct led_light {
    /* Given by the panel. */
    int width, height, addresses;
    double clock_hz, quiet_s;
    double
        full_duty; /* white is an LED that is lit for this share of its address's turn, or more */
    bool follows_duty; /* white is the whole time that its address was lit, if that is more */
    void (*take)(void *context, const struct picture *frame, double seconds);
    void *context;

    /* The refresh under way. The panel adds to `lit`: clocks, for each colour of each LED. */
    uint32_t lit[LED_MOST][3];
    uint32_t address_lit[128], visits[128];
    long clocks, quiet, untold; /* `untold` have passed since the last frame was handed on */
    int address, last_lit;

    /* The last whole refresh. */
    long refreshes;
    double refresh_hz, row_hz, duty; /* `row_hz` is of the address that was lit least often */
    uint8_t levels[LED_MOST][3];
};

/* Once a clock, after the panel has added the light of any address that has just ended. */
void led_light_clock(struct led_light *light, int address, bool is_lit, bool is_busy);

#endif
