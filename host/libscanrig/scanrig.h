/* libscanrig: finds a rig and drives it. Build with `pkg-config --cflags --libs scanrig`.
 *
 *     struct scanrig_error error;
 *     struct scanrig *rig = scanrig_open(NULL, &error);
 *     if (!rig || !scanrig_show_pattern(rig, SCANRIG_BARS, &error))
 *         fprintf(stderr, "%s\n%s\n", error.message, error.hint);
 *     scanrig_close(rig);
 *
 * A call that fails returns false or null, and fills in its last argument. No call prints, exits
 * or waits without limit. Use each rig from one thread at a time.
 * Zero every struct that you pass in: zero is each field's default. */
#ifndef HOST_LIBSCANRIG_SCANRIG_H
#define HOST_LIBSCANRIG_SCANRIG_H

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define SCANRIG_VERSION "0.1.0"

/* ---- Errors */

/* What kind of failure it was, for programs that act on it. */
enum scanrig_cause {
    SCANRIG_FAILED = 1,    /* none of the kinds below */
    SCANRIG_BAD_ARGUMENT,  /* the caller asked for something that can never work */
    SCANRIG_INTERRUPTED,   /* the interrupt flag was raised */
    SCANRIG_NOT_FOUND,     /* no such rig or file */
    SCANRIG_NO_PERMISSION, /* to open the device */
    SCANRIG_BUSY,          /* another program has the device */
    SCANRIG_AMBIGUOUS,     /* there are several rigs, and none was named */
    SCANRIG_WRONG_VERSION, /* the bitstream speaks another version of the link */
    SCANRIG_LINK_LOST,     /* unplugged, silent or restarted: close the rig and open it again */
    SCANRIG_UNSUPPORTED,   /* the loaded profile cannot do that */
    SCANRIG_NO_SIGNAL,     /* the camera input has no usable video */
};

struct scanrig_error {
    enum scanrig_cause cause;
    char message[1024]; /* what failed, and on what */
    char hint[256];     /* what to try; may be empty */
};

/* ---- Connecting */

struct scanrig;

struct scanrig_options {
    /* "auto", "ftdi:SERIAL", "ftdi:@N" for the Nth board, or the path of a serial device.
     * Null means $SCANRIG_DEVICE, or else "auto". */
    const char *device;
    /* Seconds without progress after which a call gives up. 0 means $SCANRIG_TIMEOUT, or else 5. */
    double timeout;
    /* Calls fail soon after this turns non-zero. A signal handler may set it. */
    const volatile sig_atomic_t *interrupt;
    /* Told of each long transfer as it goes, in bytes. */
    void (*progress)(void *context, size_t done, size_t total);
    void *context;
};

/* `options` may be null. The rig keeps doing whatever it was doing, on opening and on closing. */
struct scanrig *scanrig_open(const struct scanrig_options *options, struct scanrig_error *error);
/* Gives the device back to the kernel's serial driver. `rig` may be null. */
void scanrig_close(struct scanrig *rig);

struct scanrig_identity {
    const char *device; /* what was opened */
    const char *board, *profile;
    const char *features[17]; /* ends with a null pointer */
    int protocol, baud;
    uint32_t clock_hz;
    size_t store_bytes;
};

/* Valid until the rig is closed. */
const struct scanrig_identity *scanrig_identity(const struct scanrig *rig);
bool scanrig_has(const struct scanrig *rig, const char *feature);

/* The rig's address space, as docs/registers.md lists it. Each byte is written exactly once. */
bool scanrig_read(struct scanrig *rig, uint32_t address, void *data, size_t size,
                  struct scanrig_error *error);
bool scanrig_write(struct scanrig *rig, uint32_t address, const void *data, size_t size,
                   struct scanrig_error *error);

/* ---- The frame store */

bool scanrig_store_read(struct scanrig *rig, size_t offset, void *data, size_t size,
                        struct scanrig_error *error);
bool scanrig_store_write(struct scanrig *rig, size_t offset, const void *data, size_t size,
                         struct scanrig_error *error);
bool scanrig_store_fill(struct scanrig *rig, size_t offset, uint8_t value, size_t size,
                        struct scanrig_error *error);

struct scanrig_store_faults {
    uint32_t address_lines;        /* bit n: address line n is stuck, or shorted to another */
    size_t bad_bytes, first_bad;   /* counted only if the address lines are sound */
    uint8_t stuck_low, stuck_high; /* bits that read as 0, and as 1, when they should not */
};

/* Overwrites the whole store. True means that the test ran: it passed if `faults` is all zero. */
bool scanrig_store_test(struct scanrig *rig, struct scanrig_store_faults *faults,
                        struct scanrig_error *error);

/* ---- The monitor. These stop live video, and return once the change is on the screen. */

enum scanrig_pattern { SCANRIG_BARS, SCANRIG_RAMP, SCANRIG_GRID, SCANRIG_BLACK };

/* "bars" and so on, ending with a null pointer. */
extern const char *const scanrig_pattern_names[];

bool scanrig_show_pattern(struct scanrig *rig, enum scanrig_pattern pattern,
                          struct scanrig_error *error);

/* docs/display.md gives the bytes of each layout. */
enum scanrig_layout {
    SCANRIG_INDEXED, /* a byte a pixel, up to 640x576 with an even width, stretched to fit */
    SCANRIG_MONO,    /* 640x480, a bit a pixel */
    SCANRIG_BLOCKS,  /* 640x480 in 64 colours, in 129,600 bytes */
};

struct scanrig_screen {
    enum scanrig_layout layout;
    int width, height;       /* indexed only */
    uint8_t palette[256][3]; /* indexed only: red, green, blue */
    uint8_t *data;
};

/* How many bytes `data` has. */
size_t scanrig_screen_size(const struct scanrig_screen *screen);

/* The monitor is black while the picture loads. For animation, pass what is on the monitor as
 * `shown`: if only `data` differs, the changes are sent in plain sight. Otherwise pass null. */
bool scanrig_show(struct scanrig *rig, const struct scanrig_screen *screen,
                  const struct scanrig_screen *shown, struct scanrig_error *error);

/* ---- The TV output. It shows in grey what the monitor does, but not mono or blocks screens. */

struct scanrig_tv {
    bool ntsc;         /* 525 lines, not 625 */
    int width, height; /* of the indexed screen that suits it best, and fits */
};

bool scanrig_tv_get(struct scanrig *rig, struct scanrig_tv *tv, struct scanrig_error *error);
/* The standard stays until the rig loses power. Show the picture again afterwards. */
bool scanrig_tv_set(struct scanrig *rig, bool ntsc, struct scanrig_error *error);

#ifdef __cplusplus
}
#endif

#endif
