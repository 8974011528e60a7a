/* scanrig card get and put. */
#include <string.h>
#include <sys/stat.h>

#include "host/cli/card/card.h"

enum { JOINED_SIZE = 2 * FAT_PATH_SIZE }; /* a path that this cuts short is refused as too long */
enum { SMALL_FILE = 1 << 17 };

struct stream {
    FILE *file;
    const char *name;
};

static bool is_standard(const char *path)
{
    return strcmp(path, "-") == 0;
}

static bool ends_in(const char *path, const char *characters)
{
    return *path && strchr(characters, path[strlen(path) - 1]);
}

static const char *join(char joined[JOINED_SIZE], const char *folder, const char *name)
{
    snprintf(joined, JOINED_SIZE, "%s%s%s", folder, ends_in(folder, "/") ? "" : "/", name);
    return joined;
}

static void report_copy(const struct cli *cli, const char *from, const char *to, uint64_t size)
{
    cli_report_json(cli, json_pack("{so so sI}", "from", cli_json_text(from), "to",
                                   cli_json_text(to), "size", (json_int_t)size));
}

static bool write_stream(void *context, const uint8_t *data, size_t size,
                         struct scanrig_error *error)
{
    const struct stream *stream = context;
    return fwrite(data, 1, size, stream->file) == size || error_from_errno(error, stream->name);
}

static bool is_the_image(const struct cli *cli, const char *path)
{
    const char *image = cli_option(cli, "image");
    struct stat a, b;
    return image && stat(image, &a) == 0 && stat(path, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

static bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

struct getting {
    const struct cli *cli;
    struct fat_volume *volume;
    const char *out;
    int skipped; /* of each path on the card, the part that `out` stands for; -1 until known */
    uint64_t size;
};

static bool read_into(struct getting *getting, const char *path, const struct fat_entry *entry,
                      struct stream stream, struct scanrig_error *error)
{
    setvbuf(stream.file, NULL, _IONBF, 0); /* the pieces are large already */
    getting->size += entry->size;
    return fat_read(getting->volume, entry, write_stream, &stream, error) ||
           error_prefix(error, "%s", path);
}

static bool get_entry(struct getting *getting, const char *path, const struct fat_entry *entry,
                      const char *out, struct scanrig_error *error)
{
    if (entry->folder)
        return is_folder(out) || mkdir(out, 0777) == 0 || error_from_errno(error, out);
    if (is_the_image(getting->cli, out))
        return error_set(error, "%s: is the card's image itself", out);
    struct file_output output;
    if (!file_output_open(&output, out, error))
        return false;
    if (read_into(getting, path, entry, (struct stream){output.stream, output.path}, error))
        return file_output_commit(&output, error);
    file_output_discard(&output);
    return false;
}

/* A small file that replaces nothing is written in place, and removed if that fails: a draft and
 * its renaming would take longer than its bytes do. */
static bool get_one_of_many(struct getting *getting, const char *path,
                            const struct fat_entry *entry, const char *out,
                            struct scanrig_error *error)
{
    FILE *file = !entry->folder && entry->size <= SMALL_FILE ? fopen(out, "wbxe") : NULL;
    if (!file)
        return get_entry(getting, path, entry, out, error);
    bool written = read_into(getting, path, entry, (struct stream){file, out}, error);
    if (fclose(file) != 0 && written)
        written = error_from_errno(error, out);
    if (!written)
        remove(out);
    return written;
}

/* No name on a card is ".." or holds a slash, so nothing lands outside `out`. */
static bool get_visited(void *context, const char *path, const struct fat_entry *entry,
                        struct scanrig_error *error)
{
    struct getting *getting = context;
    char joined[JOINED_SIZE];
    if (getting->skipped < 0)
        getting->skipped = (int)(strlen(path) - strlen(entry->name));
    return get_one_of_many(getting, path, entry,
                           join(joined, getting->out, path + getting->skipped), error);
}

static bool get(struct cli *cli, struct card *card, struct scanrig_error *error)
{
    const char *path = fat_slot_path(cli->operands[0]), *out = cli->operands[1];
    char joined[JOINED_SIZE];
    struct fat_entry entry;
    if (!fat_find(card->volume, path, &entry, error))
        return false;
    if (entry.folder && (!cli_option(cli, "recursive") || is_standard(out))) {
        error_set(error, "%s: is a folder, not a file", cli->operands[0]);
        return error_hint(error, "-R copies a folder to a folder.");
    }
    if (!is_standard(out) && is_folder(out))
        out = join(joined, out, entry.name);
    struct getting getting = {cli, card->volume, out, .skipped = -1};
    if (!get_entry(&getting, path, &entry, out, error) ||
        (entry.folder && !fat_walk(card->volume, path, true, get_visited, &getting, error)))
        return false;
    report_copy(cli, path, out, getting.size);
    return true;
}

static bool run_get(struct cli *cli, struct scanrig_error *error)
{
    if (is_standard(cli->operands[1]) && cli_wants_json(cli))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "--json and the file cannot both go to standard output");
    return card_run(cli, CARD_READ, get, error);
}

const struct cli_command card_get_command = {
    .name = "card get",
    .operands = "PATH OUT",
    .summary = "Copy a file or a folder from the card",
    .details = "OUT is a file, a folder to copy into, or - for standard output.",
    .options =
        (const struct cli_option[]){
            {"recursive", NULL, "copy a folder, with all that is in it", 'R'},
            CARD_IMAGE_OPTION,
            {0},
        },
    .examples = "scanrig card get /DCIM/100CANON/IMG_0001.JPG .\n"
                "scanrig card get -R /DCIM photos\n"
                "scanrig card --image sd.img get notes.txt - | less\n",
    .run = run_get,
};

static bool read_stream(void *context, uint8_t *data, size_t size, struct scanrig_error *error)
{
    const struct stream *stream = context;
    if (fread(data, 1, size, stream->file) == size)
        return true;
    return ferror(stream->file) ? error_from_errno(error, stream->name)
                                : error_set(error, "%s shrank while it was read", stream->name);
}

/* Room is found before anything is written, so a pipe is first measured in a temporary file. */
static bool spool(struct stream *input, struct fat_source *source, struct scanrig_error *error)
{
    struct stream copy = {tmpfile(), "a temporary file"};
    if (!copy.file)
        return error_from_errno(error, copy.name);
    uint8_t buffer[65536];
    bool going = true;
    while (going && !feof(input->file) && source->size <= FAT_MAX_FILE_SIZE) {
        size_t size = fread(buffer, 1, sizeof buffer, input->file);
        source->size += size;
        going = (!cli_interrupted || error_interrupted(error)) &&
                (!ferror(input->file) || error_from_errno(error, input->name)) &&
                write_stream(&copy, buffer, size, error);
    }
    fclose(input->file);
    *input = copy;
    return going && (fseek(copy.file, 0, SEEK_SET) == 0 || error_from_errno(error, copy.name));
}

static bool measure(struct stream *input, struct fat_source *source, struct scanrig_error *error)
{
    struct stat status;
    *source = (struct fat_source){.modified = time(NULL), .read = read_stream, .context = input};
    if (fstat(fileno(input->file), &status) != 0)
        return error_from_errno(error, input->name);
    /* Files in /proc claim to be empty, and standard input may have been read in part. */
    if (!S_ISREG(status.st_mode) || !status.st_size || ftello(input->file) != 0)
        return spool(input, source, error);
    source->size = status.st_size;
    source->modified = status.st_mtime;
    return true;
}

static bool put(struct cli *cli, struct card *card, const struct fat_source *source,
                struct scanrig_error *error)
{
    const char *file = cli->operands[0], *path = fat_slot_path(cli->operands[1]);
    char joined[JOINED_SIZE];
    struct fat_entry entry;
    bool found = fat_find(card->volume, path, &entry, error);
    if (!found && error->cause != SCANRIG_NOT_FOUND)
        return false;
    if ((found && entry.folder) || ends_in(path, "/\\")) {
        if (is_standard(file))
            return error_set(error, "%s: is a folder, and standard input has no name", path);
        if (strchr(basename(file), '\\'))
            return error_set(error, "%s: illegal name: FAT does not allow '\\'", file);
        path = join(joined, path, basename(file));
    }
    if (!fat_write(card->volume, path, source, error))
        return false;
    report_copy(cli, file, path, source->size);
    return true;
}

/* The input comes first, so that `card get A - | card put - B` does not wait on its own lock. */
static bool run_put(struct cli *cli, struct scanrig_error *error)
{
    const char *file = cli->operands[0];
    struct stream input = is_standard(file) ? (struct stream){stdin, "standard input"}
                                            : (struct stream){fopen(file, "rbe"), file};
    if (!input.file)
        return error_from_errno(error, file);
    struct fat_source source;
    struct card card;
    bool done = measure(&input, &source, error) && card_open(&card, cli, CARD_WRITE, error);
    if (done) {
        done = put(cli, &card, &source, error);
        card_close(&card);
    }
    fclose(input.file);
    return done;
}

const struct cli_command card_put_command = {
    .name = "card put",
    .operands = "FILE PATH",
    .summary = "Copy a file to the card",
    .details = "FILE may be - for standard input. PATH is a file, or a folder to copy into.\n"
               "A file of that name is replaced; a power cut leaves it either old or new.",
    .options = card_options,
    .examples = "scanrig card put cat.jpg /photos\n"
                "date | scanrig card --image sd.img put - /stamp.txt\n",
    .run = run_put,
};
