/* A few lines of text on the screen, drawn with the sign's fonts. */
#include "host/standalone/notice.h"

#include <string.h>

#include "host/sign/layout/render.h"

enum { WIDTH = 320, HEIGHT = 240, LINE_ROWS = 28 };

static bool draw_line(struct sign_layout *layout, const char *text, struct picture *page, int top,
                      struct scanrig_error *error)
{
    struct file_content content = {(uint8_t *)text, strlen(text)};
    struct sign_playlist playlist = {0};
    struct picture line = {0};
    bool drawn =
        sign_playlist_of_span(SIGN_TEXT, &content, &sign_default_style, &playlist, error) &&
        sign_render(layout, &playlist, &line, error);
    if (drawn)
        picture_paste(&line, page, (WIDTH - line.width) / 2, top);
    picture_destroy(&line);
    sign_playlist_destroy(&playlist);
    return drawn;
}

bool notice_show(struct scanrig *rig, const char *const *lines, struct scanrig_error *error)
{
    int count = 0;
    while (lines[count])
        count++;
    struct sign_layout layout;
    struct picture page = {0};
    bool drawn = sign_layout_init(&layout, 0, LINE_ROWS, error) &&
                 picture_create(&page, WIDTH, HEIGHT, PICTURE_GREY, error);
    for (int i = 0; drawn && i < count; i++)
        drawn =
            draw_line(&layout, lines[i], &page, (HEIGHT + (2 * i - count) * LINE_ROWS) / 2, error);
    struct scanrig_screen screen = {
        SCANRIG_INDEXED, WIDTH, HEIGHT, {[0] = {0, 0, 170}, [255] = {255, 255, 255}}, page.pixels};
    bool shown = drawn && scanrig_show(rig, &screen, NULL, error);
    picture_destroy(&page);
    sign_layout_destroy(&layout);
    return shown;
}
