/* scanrig mem read, write, fill, dump and test */
#include <string.h>

#include "host/base/bytes.h"
#include "host/base/file.h"
#include "host/base/text.h"
#include "host/cli/cli.h"
#include "link_map.h"

enum { LARGEST_STORE = 1 << LINK_DEVICE_SHIFT, DUMP_COLUMNS = 16 };

#define NUMBERS "Numbers are decimal, or hexadecimal after 0x. A SIZE of 'all' reaches the end."

struct span {
    int64_t offset, size;
};

/* Parses before it connects, so that a typing error needs no rig. */
static bool connect_to_span(struct cli *cli, const char *offset, const char *size,
                            struct span *span, struct scanrig_error *error)
{
    bool to_end = strcmp(size, "all") == 0;
    if (!text_to_integer(offset, "OFFSET", 0, LARGEST_STORE, &span->offset, error) ||
        (!to_end && !text_to_integer(size, "SIZE", 0, LARGEST_STORE, &span->size, error)) ||
        !cli_connect(cli, error))
        return false;
    if (to_end)
        span->size = MAX((int64_t)scanrig_identity(cli->rig)->store_bytes - span->offset, 0);
    return true;
}

static json_t *json_of_span(const struct span *span)
{
    return json_pack("{sI sI}", "offset", (json_int_t)span->offset, "size", (json_int_t)span->size);
}

/* The caller frees the result. */
static uint8_t *fetch(struct cli *cli, const char *offset, const char *size, struct span *span,
                      struct scanrig_error *error)
{
    if (!connect_to_span(cli, offset, size, span, error))
        return NULL;
    uint8_t *bytes = malloc(span->size + 1);
    if (bytes ? scanrig_store_read(cli->rig, span->offset, bytes, span->size, error)
              : error_no_memory(error))
        return bytes;
    free(bytes);
    return NULL;
}

static bool run_read(struct cli *cli, struct scanrig_error *error)
{
    struct span span;
    const char *path = cli->operands[2];
    uint8_t *bytes = fetch(cli, cli->operands[0], cli->operands[1], &span, error);
    bool saved = bytes && file_save(path, bytes, span.size, error);
    free(bytes);
    if (saved && strcmp(path, "-") != 0)
        cli_report_json(cli, json_of_span(&span));
    return saved;
}

static bool run_write(struct cli *cli, struct scanrig_error *error)
{
    struct span span;
    struct file_content file;
    if (!file_load(cli->operands[1], LARGEST_STORE, &file, error))
        return false;
    bool written = connect_to_span(cli, cli->operands[0], "0", &span, error) &&
                   scanrig_store_write(cli->rig, span.offset, file.data, file.size, error);
    span.size = (int64_t)file.size;
    free(file.data);
    if (written)
        cli_report_json(cli, json_of_span(&span));
    return written;
}

static bool run_fill(struct cli *cli, struct scanrig_error *error)
{
    struct span span;
    int64_t value;
    if (!text_to_integer(cli->operands[2], "BYTE", 0, 255, &value, error) ||
        !connect_to_span(cli, cli->operands[0], cli->operands[1], &span, error) ||
        !scanrig_store_fill(cli->rig, span.offset, value, span.size, error))
        return false;
    cli_report_json(cli, json_of_span(&span));
    return true;
}

static void dump_row(const struct cli *cli, int64_t offset, const uint8_t *bytes, int64_t count)
{
    char hex[3 * DUMP_COLUMNS + 1] = "", letters[DUMP_COLUMNS + 1] = "";
    for (int i = 0; i < count; i++) {
        snprintf(hex + 3 * i, 4, " %02x", bytes[i]);
        letters[i] = bytes[i] >= ' ' && bytes[i] <= '~' ? (char)bytes[i] : '.';
    }
    cli_report_line(cli, "%06x %-*s  |%s|", (unsigned)offset, 3 * DUMP_COLUMNS, hex, letters);
}

static bool run_dump(struct cli *cli, struct scanrig_error *error)
{
    struct span span;
    const char *offset = cli->operands[0], *size = offset ? cli->operands[1] : NULL;
    uint8_t *bytes = fetch(cli, offset ? offset : "0", size ? size : "256", &span, error);
    if (!bytes)
        return false;
    json_t *result = json_of_span(&span), *values = json_array();
    for (int64_t at = 0; at < span.size; at++) {
        json_array_append_new(values, json_integer(bytes[at]));
        if (at % DUMP_COLUMNS == 0)
            dump_row(cli, span.offset + at, bytes + at, MIN(span.size - at, DUMP_COLUMNS));
    }
    json_object_set_new(result, "bytes", values);
    cli_report_json(cli, result);
    free(bytes);
    return true;
}

/* "3, 7" for 0x88, or "none". */
static const char *list_bits(uint32_t bits, char list[static 128])
{
    int used = 0;
    for (int bit = 0; bit < 32; bit++)
        if (bits >> bit & 1)
            used += snprintf(list + used, 128 - used, "%s%d", used ? ", " : "", bit);
    return used ? list : "none";
}

static bool run_test(struct cli *cli, struct scanrig_error *error)
{
    struct scanrig_store_faults faults;
    if (!cli_connect(cli, error) || !scanrig_store_test(cli->rig, &faults, error))
        return false;
    size_t size = scanrig_identity(cli->rig)->store_bytes;
    bool passed = !faults.address_lines && !faults.bad_bytes;
    cli_report_json(cli, json_pack("{sb sI si sI sI si si}", "passed", passed, "size",
                                   (json_int_t)size, "address_lines", faults.address_lines,
                                   "bad_bytes", (json_int_t)faults.bad_bytes, "first_bad",
                                   (json_int_t)faults.first_bad, "stuck_low", faults.stuck_low,
                                   "stuck_high", faults.stuck_high));
    if (passed) {
        cli_report_line(cli, "passed: %zu bytes, every bit and address line", size);
        return true;
    }
    char first[128], second[128];
    if (faults.address_lines)
        error_set(error, "memory test failed: address lines shorted or stuck: %s",
                  list_bits(faults.address_lines, first));
    else
        error_set(error,
                  "memory test failed: %zu bad bytes, the first at 0x%06zx; bits stuck at 0: %s; "
                  "bits stuck at 1: %s",
                  faults.bad_bytes, faults.first_bad, list_bits(faults.stuck_low, first),
                  list_bits(faults.stuck_high, second));
    return error_hint(error, "Flash the board again, and try another USB port for steadier power.");
}

const struct cli_command mem_read_command = {
    .name = "mem read",
    .operands = "OFFSET SIZE OUT",
    .summary = "Copy bytes of the frame store to a file",
    .details = NUMBERS " An OUT of - is standard output.",
    .examples = "scanrig mem read 0 all store.bin\n",
    .run = run_read,
};

const struct cli_command mem_write_command = {
    .name = "mem write",
    .operands = "OFFSET FILE",
    .summary = "Copy a file into the frame store",
    .details = "A FILE of - is standard input. The monitor's mode stays as it is.",
    .examples = "scanrig mem write 0x1000 rows.bin\n",
    .run = run_write,
};

const struct cli_command mem_fill_command = {
    .name = "mem fill",
    .operands = "OFFSET SIZE BYTE",
    .summary = "Set bytes of the frame store to one value",
    .details = NUMBERS,
    .examples = "scanrig mem fill 0 all 0xff\n",
    .run = run_fill,
};

const struct cli_command mem_dump_command = {
    .name = "mem dump",
    .operands = "[OFFSET] [SIZE]",
    .summary = "Print bytes of the frame store in hexadecimal",
    .details = NUMBERS " The default is the first 256 bytes.",
    .examples = "scanrig mem dump 0x200 64\n",
    .run = run_dump,
};

const struct cli_command mem_test_command = {
    .name = "mem test",
    .operands = "",
    .summary = "Test the frame store for stuck bits and shorted address lines",
    .details = "This blanks the monitor and overwrites the whole store.",
    .examples = "scanrig mem test\n",
    .run = run_test,
};
