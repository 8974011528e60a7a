/* The card commands on a remote rig. */
#include <string.h>
#include <sys/stat.h>

#include "host/cli/remote/remote.h"
#include "host/fat/slot.h"

bool errand_card_list(struct errand *errand, struct scanrig_error *error)
{
    const char *path = errand->cli->operands[0];
    errand_set(errand, "path", path ? path : "/");
    json_t *listing = remote_ask(&errand->remote, &errand->request, error);
    if (!listing)
        return false;
    const json_t *entries = json_object_get(listing, "entries");
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const char *name = json_string_value(json_object_get(json_array_get(entries, i), "name"));
        cli_report_line(errand->cli, "%s", name ? name : "");
    }
    cli_report_json(errand->cli, listing);
    return true;
}

static void report_copy(const struct errand *errand, const char *to, size_t size)
{
    cli_report_json(errand->cli,
                    json_pack("{so so sI}", "from", cli_json_text(errand->cli->operands[0]), "to",
                              cli_json_text(to), "size", (json_int_t)size));
}

bool errand_card_get(struct errand *errand, struct scanrig_error *error)
{
    const char *path = fat_slot_path(errand->cli->operands[0]), *out = errand->cli->operands[1];
    char joined[2 * PATH_MAX];
    struct stat status;
    struct file_content file;
    if (stat(out, &status) == 0 && S_ISDIR(status.st_mode)) {
        snprintf(joined, sizeof joined, "%s/%s", out, basename(path));
        out = joined;
    }
    errand_set(errand, "path", path);
    bool saved = remote_fetch(&errand->remote, &errand->request, &file, error) &&
                 file_save(out, file.data, file.size, error);
    if (saved && strcmp(out, "-") != 0)
        report_copy(errand, out, file.size);
    free(file.data);
    return saved;
}

/* As on a local rig, a path that ends in a slash is a folder, whether or not there is one. */
static bool find_kind(struct errand *errand, const char *path, bool *is_folder,
                      struct scanrig_error *error)
{
    struct remote_request request = {"GET", "card/folder", .fields = errand->request.fields};
    *is_folder = !*path || strchr("/\\", path[strlen(path) - 1]);
    if (*is_folder)
        return true;
    errand_set(errand, "path", path);
    json_t *listing = remote_ask(&errand->remote, &request, error);
    if (!listing)
        return error->cause == SCANRIG_NOT_FOUND;
    *is_folder = json_is_true(json_object_get(listing, "folder"));
    json_decref(listing);
    return true;
}

bool errand_card_put(struct errand *errand, struct scanrig_error *error)
{
    const char *file = errand->cli->operands[0], *path = fat_slot_path(errand->cli->operands[1]);
    char joined[2 * PATH_MAX];
    bool is_folder = false;
    if (!file_load(file, REMOTE_MOST_UPLOAD, &errand->request.body, error) ||
        (strcmp(file, "-") != 0 && !find_kind(errand, path, &is_folder, error)))
        return false;
    if (is_folder) {
        snprintf(joined, sizeof joined, "%s%s%s", path, *basename(path) ? "/" : "", basename(file));
        path = joined;
    }
    errand_set(errand, "path", path);
    json_t *result = remote_ask(&errand->remote, &errand->request, error);
    if (!result)
        return false;
    report_copy(errand, path, errand->request.body.size);
    json_decref(result);
    return true;
}

static bool change_entry(struct errand *errand, const char *word, struct scanrig_error *error)
{
    const char *path = fat_slot_path(errand->cli->operands[0]);
    errand_set(errand, "path", path);
    json_t *result = remote_ask(&errand->remote, &errand->request, error);
    if (!result)
        return false;
    cli_report_json(errand->cli, json_pack("{so}", word, cli_json_text(path)));
    json_decref(result);
    return true;
}

bool errand_card_mkdir(struct errand *errand, struct scanrig_error *error)
{
    return change_entry(errand, "made", error);
}

bool errand_card_rm(struct errand *errand, struct scanrig_error *error)
{
    return change_entry(errand, "removed", error);
}
