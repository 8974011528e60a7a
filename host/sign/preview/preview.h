/* What the sign will show, refresh by refresh: the C models of its player, painter and calendar. */
#ifndef HOST_SIGN_PREVIEW_PREVIEW_H
#define HOST_SIGN_PREVIEW_PREVIEW_H

#include "c-model/sign/sign_painter.h"
#include "c-model/sign/sign_player.h"
#include "host/sign/program/program.h"

struct sign_preview {
    struct picture frame; /* RGB, a pixel for each LED */

    const struct sign_program *program;
    struct sign_player player;
    struct sign_painter painter;
    struct sign_calendar calendar;
    uint16_t painted[SIGN_FRAME_WORDS];
    int64_t frames;
};

/* `time` is the clock's at the start; null is a clock that was never set. The program must outlast
 * the preview. Destroy the preview even if this fails. */
bool sign_preview_init(struct sign_preview *preview, const struct sign_program *program,
                       const struct tm *time, struct scanrig_error *error);
void sign_preview_destroy(struct sign_preview *preview);

/* Brings `frame` to the next refresh; the first call gives the first. */
void sign_preview_advance(struct sign_preview *preview);

#endif
