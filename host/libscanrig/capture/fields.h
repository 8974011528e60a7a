/* Finds whole fields among the bytes from the FIFO module. docs/usb-fifo.md has the format. */
#ifndef HOST_LIBSCANRIG_CAPTURE_FIELDS_H
#define HOST_LIBSCANRIG_CAPTURE_FIELDS_H

#include "host/base/error.h"

enum { FIELDS_TRAILER_BYTES = 20 };

struct fields {
    size_t field_bytes;
    uint8_t *bytes;
    size_t size, searched;
    long trailers, damaged; /* so far */
};

struct field {
    const uint8_t *bytes; /* good until fields_room() */
    uint32_t number;      /* counts those that were not sent too */
    bool is_lower;
};

/* `piece` is the most that will be added at once. Destroy it whether or not this succeeds. */
bool fields_init(struct fields *fields, size_t field_bytes, size_t piece,
                 struct scanrig_error *error);
void fields_destroy(struct fields *fields);

/* Where the next piece goes, once fields_next() has returned false. Add its length to `size`. */
uint8_t *fields_room(struct fields *fields);

/* False if more bytes are needed. */
bool fields_next(struct fields *fields, struct field *field);

#endif
