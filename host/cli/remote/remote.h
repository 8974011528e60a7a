/* Running a command on a rig that `scanrig serve` offers. */
#ifndef HOST_CLI_REMOTE_REMOTE_H
#define HOST_CLI_REMOTE_REMOTE_H

#include "host/cli/cli.h"
#include "host/remote/remote.h"

/* The URL that --device or $SCANRIG_DEVICE gives, or null if it names a local rig. */
const char *cli_remote_url(const struct cli *cli);

/* Runs the command there, if it is one that works over the network; otherwise runs it here. */
bool cli_run(struct cli *cli, struct scanrig_error *error);

/* ---- For remote_*.c */

struct errand {
    struct cli *cli;
    struct remote remote;
    struct remote_request request; /* with the command's options as its fields */
};

typedef bool errand_runner(struct errand *errand, struct scanrig_error *error);

void errand_set(struct errand *errand, const char *field, const char *text);
/* Sends the request, and prints the reply as the command's result. */
bool errand_report(struct errand *errand, struct scanrig_error *error);
/* The rig's description. Null on failure, or if the server has no rig. */
json_t *errand_describe(struct errand *errand, struct scanrig_error *error);

/* remote_camera.c */
errand_runner errand_info, errand_pattern, errand_show, errand_slideshow, errand_adjust,
    errand_capture;
/* remote_card.c */
errand_runner errand_card_list, errand_card_get, errand_card_put, errand_card_mkdir, errand_card_rm;
/* remote_sign.c */
errand_runner errand_sign_text, errand_sign_play, errand_sign_brightness, errand_sign_clock;

/* These print a description as the local command does (info.c, adjust.c), and free it. */
void info_report(const struct cli *cli, json_t *rig);
void adjust_report(const struct cli *cli, json_t *camera);

#endif
