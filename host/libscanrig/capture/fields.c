/* Finds whole fields among the bytes from the FIFO module.
 *
 * A field is the bytes before a trailer, if its sums agree. So nothing has to be kept in step:
 * whatever else comes, such as a field that was given up, simply has no trailer behind it. */
#include "host/libscanrig/capture/fields.h"

#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"

enum { FLAGS_AT = 6, NUMBER_AT = 8, SUMS_AT = 12 };
enum { IS_WHOLE = 1, IS_LOWER = 2 };
enum { KEPT_SPANS = 4 }; /* before the stale bytes are dropped, so that few are moved */

static const uint8_t mark[] = {0x00, 0xFF, 's', 'f', 'l', 1};

static size_t span(const struct fields *fields)
{
    return fields->field_bytes + FIELDS_TRAILER_BYTES;
}

bool fields_init(struct fields *fields, size_t field_bytes, size_t piece,
                 struct scanrig_error *error)
{
    *fields = (struct fields){.field_bytes = field_bytes};
    fields->bytes = malloc(KEPT_SPANS * span(fields) + piece);
    return fields->bytes || error_no_memory(error);
}

void fields_destroy(struct fields *fields)
{
    free(fields->bytes);
}

uint8_t *fields_room(struct fields *fields)
{
    if (fields->size > KEPT_SPANS * span(fields)) {
        size_t stale = fields->size - span(fields);
        memmove(fields->bytes, fields->bytes + stale, span(fields));
        fields->size -= stale;
        fields->searched -= stale;
    }
    return fields->bytes + fields->size;
}

static bool sums_agree(const uint8_t *field, const uint8_t *sums)
{
    uint32_t sum = 0, sum_of_sums = 0;
    for (; field < sums; field += 2) {
        sum += field[0] | field[1] << 8;
        sum_of_sums += sum;
    }
    return sum == bytes_get_le(sums, 4) && sum_of_sums == bytes_get_le(sums + 4, 4);
}

/* The next mark that has all of its trailer behind it, or null. */
static const uint8_t *find_trailer(struct fields *fields)
{
    if (fields->size < fields->searched + FIELDS_TRAILER_BYTES)
        return NULL;
    size_t places = fields->size - FIELDS_TRAILER_BYTES + 1 - fields->searched;
    const uint8_t *trailer =
        memmem(fields->bytes + fields->searched, places + sizeof mark - 1, mark, sizeof mark);
    fields->searched = trailer ? (size_t)(trailer - fields->bytes) + 1 : fields->searched + places;
    return trailer;
}

bool fields_next(struct fields *fields, struct field *field)
{
    for (const uint8_t *trailer; (trailer = find_trailer(fields));) {
        fields->trailers++;
        if (!(trailer[FLAGS_AT] & IS_WHOLE) ||
            (size_t)(trailer - fields->bytes) < fields->field_bytes)
            continue;
        *field = (struct field){trailer - fields->field_bytes, bytes_get_le(trailer + NUMBER_AT, 4),
                                trailer[FLAGS_AT] & IS_LOWER};
        if (sums_agree(field->bytes, trailer + SUMS_AT))
            return true;
        fields->damaged++;
    }
    return false;
}
