/* The command line of scanrig-sim. */
#include "sim/options.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/base/text.h"

enum { MOST_OPTIONS = 64 };

static struct options_entry *entries[MOST_OPTIONS];
static size_t count;

void options_add(struct options_entry *more)
{
    for (; more->name; more++) {
        if (count == MOST_OPTIONS)
            abort();
        entries[count++] = more;
    }
}

bool options_parse(int argc, char **argv, char ***command, struct scanrig_error *error)
{
    enum { FIRST_CODE = 256 };
    struct option known[MOST_OPTIONS + 1] = {0};
    for (size_t i = 0; i < count; i++)
        known[i] = (struct option){entries[i]->name, entries[i]->value_name != NULL, NULL,
                                   FIRST_CODE + (int)i};
    for (int code, at = optind; (code = getopt_long(argc, argv, "+:", known, NULL)) != -1;
         at = optind) {
        if (code < FIRST_CODE)
            return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                                   code == ':' ? "%s needs a value" : "unknown option %s",
                                   argv[at]);
        entries[code - FIRST_CODE]->text = optarg ? optarg : "";
    }
    *command = optind < argc ? argv + optind : NULL;
    return true;
}

void options_print_help(void)
{
    puts("Usage: scanrig-sim [OPTION...] [-- COMMAND...]\n\n"
         "The virtual rig: the board's own Verilog, with models of the parts on its pins.\n"
         "It runs COMMAND with SCANRIG_DEVICE and SCANRIG_TIMEOUT set, writes its outputs, and\n"
         "exits with COMMAND's status. With nothing to run or write, it serves until Ctrl-C.\n\n"
         "Options:");
    for (size_t i = 0; i < count; i++) {
        const struct options_entry *each = entries[i];
        int width = printf("  --%s %s", each->name, each->value_name ? each->value_name : "");
        printf("%*s%s", MAX(26 - width, 1), "", each->help);
        printf(each->text && each->value_name ? " (%s)\n" : "\n", each->text);
    }
    puts("\nExamples:\n"
         "  scanrig-sim --vga screen.png -- scanrig show photo.bmp\n"
         "  scanrig-sim --camera pal.s16 -- scanrig capture frame.png\n"
         "  scanrig-sim --board ulx3s -- sh -c 'scanrig mem fill 0 all 7 && scanrig mem dump'");
}

const char *options_text(const char *name)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(entries[i]->name, name) == 0)
            return entries[i]->text;
    abort();
}

bool options_number(const char *name, double low, double high, double *value,
                    struct scanrig_error *error)
{
    char flag[32];
    snprintf(flag, sizeof flag, "--%s", name);
    return !options_text(name) || text_to_real(options_text(name), flag, low, high, value, error);
}

bool options_want_output(void)
{
    for (size_t i = 0; i < count; i++)
        if (entries[i]->text && entries[i]->value_name && strstr(entries[i]->value_name, "OUT"))
            return true;
    return false;
}
