/* The pictures that stand in for the camera's: "No signal" and its kin. */
#include "host/server/feed/slate.h"

#include <string.h>

#include "host/base/bytes.h"
#include "host/sign/layout/render.h"

enum { ROWS = 32, BACKGROUND = 40 };

static const char *const texts[SHOT_KINDS] = {[SHOT_NO_SIGNAL] = "NO SIGNAL",
                                              [SHOT_NO_RIG] = "NO RIG",
                                              [SHOT_PAUSED] = "PAUSED",
                                              [SHOT_FAULT] = "SEE THE LOG"};

/* With no fonts, the slate is plain. */
static void write_words(const char *text, struct picture *words)
{
    struct scanrig_error ignored;
    struct sign_layout layout;
    struct sign_playlist playlist = {0};
    struct file_content content = {(uint8_t *)text, strlen(text)};
    if (sign_layout_init(&layout, 0, ROWS, &ignored) &&
        sign_playlist_of_span(SIGN_TEXT, &content, &sign_default_style, &playlist, &ignored))
        sign_render(&layout, &playlist, words, &ignored);
    sign_playlist_destroy(&playlist);
    sign_layout_destroy(&layout);
}

struct shot *slates_draw(struct slates *slates, enum shot_kind kind, const struct picture *like)
{
    struct scanrig_error ignored;
    struct picture slate, *words = &slates->words[kind];
    if (!picture_create(&slate, like->width, like->height, like->channels, &ignored))
        return NULL;
    if (!words->pixels)
        write_words(texts[kind], words);
    if (words->pixels)
        picture_paste(words, &slate, (slate.width - words->width) / 2,
                      (slate.height - words->height) / 2);
    for (size_t i = 0; i < picture_size(&slate); i++)
        slate.pixels[i] = MAX(slate.pixels[i], BACKGROUND);
    return shot_create(&slate, kind, 4.0 / 3);
}

void slates_destroy(struct slates *slates)
{
    for (int kind = 0; kind < SHOT_KINDS; kind++)
        picture_destroy(&slates->words[kind]);
}
