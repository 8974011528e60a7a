/* Lines and pages. */
#include "host/sign/layout/layout.h"

#include <stdlib.h>

#include "host/base/bytes.h"
#include "host/sign/layout/content.h"
#include "host/text/breaks.h"

enum { LARGE_ROWS = 32, SMALL_ROWS = 16 };

struct job {
    struct sign_layout *layout;
    const struct sign_style *style;
    struct sign_scene *scene;
    struct sign_content content;
    bool may_break[SIGN_MOST_CHARACTERS];
    int text_rows, line_rows; /* a tall picture makes the second the greater */
    struct line {
        int first_piece, width;
    } lines[SIGN_MOST_CHARACTERS + 2];
    int line_count;
};

bool sign_layout_init(struct sign_layout *layout, int width, int height,
                      struct scanrig_error *error)
{
    *layout = (struct sign_layout){.width = width, .height = height};
    return fonts_init(&layout->fonts, error);
}

void sign_layout_destroy(struct sign_layout *layout)
{
    fonts_destroy(&layout->fonts);
}

static bool choose_font(struct fonts *fonts, const struct sign_playlist *playlist, const char *name,
                        struct scanrig_error *error)
{
    struct file_content file;
    if (!fonts_names_a_file(name))
        return fonts_choose_family(fonts, name, error);
    return fonts_choose_again(fonts, name) ||
           (sign_playlist_fetch(playlist, name, FONT_MOST_BYTES, &file, error) &&
            fonts_choose_file(fonts, name, &file, error));
}

/* Without a height, one line is large, and several are small enough to share the panel. */
static bool choose_size(struct job *job, struct scanrig_error *error)
{
    struct sign_layout *layout = job->layout;
    struct sign_content *content = &job->content;
    int lines = 1;
    bool thai = false;
    for (int at = 0; at < content->length; at++) {
        const struct sign_style *clock = content->cells[at].slot.style;
        if (content->text[at] == '\n' && !layout->width)
            content->text[at] = ' ';
        lines += content->text[at] == '\n';
        thai |= clock && (clock->thai_digits || clock->thai_names);
    }
    int usual =
        job->style->wrap ? SMALL_ROWS : CLAMP(layout->height / lines, SMALL_ROWS, LARGE_ROWS);
    job->text_rows = job->line_rows =
        MIN(job->style->height ? job->style->height : usual, layout->height);
    return text_fit(&layout->fonts, content->text, content->length, job->text_rows, thai,
                    &layout->fit, error);
}

static bool finish_figures(struct job *job, struct scanrig_error *error)
{
    struct sign_layout *layout = job->layout;
    for (int at = 0; at < job->content.length; at++) {
        struct sign_cell *cell = &job->content.cells[at];
        if (cell->slot.letter && !sign_clock_draw(&cell->slot, &layout->fonts, &layout->fit,
                                                  job->text_rows, &cell->figure, error))
            return false;
        if (cell->figure.count)
            job->line_rows = MAX(job->line_rows, cell->figure.faces->height);
    }
    return job->line_rows <= layout->height ||
           error_set(error, "a glyph has %d rows, and there is room for %d", job->line_rows,
                     layout->height);
}

static int baseline_of(const struct job *job)
{
    return (job->line_rows - job->text_rows) / 2 + job->layout->fit.baseline;
}

/* A glyph that would stick out of its line is pushed in, not cut. */
static bool place_glyphs(struct job *job, const struct shape *shape, int start, int x,
                         struct scanrig_error *error)
{
    for (int i = 0; i < shape->count; i++) {
        const struct shape_glyph *glyph = &shape->glyphs[i];
        int left = x + glyph->x;
        int top = CLAMP(baseline_of(job) + glyph->y, 0, job->line_rows - glyph->ink.height);
        uint32_t colour = job->content.cells[start + glyph->character].span->style.colour;
        struct sign_figure figure;
        if (job->layout->watch)
            job->layout->watch(job->layout->context, glyph, left, top);
        if (!glyph->ink.pixels || top < 0)
            continue;
        bool placed = sign_figure_of_picture(&glyph->ink, &figure, error) &&
                      sign_scene_add(job->scene, left, top, colour, &figure, error);
        sign_figure_destroy(&figure);
        if (!placed)
            return false;
    }
    return true;
}

static bool place_object(struct job *job, struct sign_cell *cell, int x,
                         struct scanrig_error *error)
{
    int rows = cell->figure.faces->height;
    int y = cell->on_baseline ? MAX(baseline_of(job) - rows, 0) : (job->line_rows - rows) / 2;
    return sign_scene_add(job->scene, x, y, cell->span->style.colour, &cell->figure, error);
}

/* Measures some characters as a line, and with `place` adds them to the scene. */
static bool set_line(struct job *job, int at, int end, bool place, int *width,
                     struct scanrig_error *error)
{
    const uint32_t *text = job->content.text;
    while (end > at && text[end - 1] == ' ')
        end--;
    for (*width = 0; at < end;) {
        int start = at, x = *width;
        if (text[at] == SHAPE_OBJECT) {
            struct sign_cell *cell = &job->content.cells[at++];
            *width += cell->figure.faces->width;
            if (place && !place_object(job, cell, x, error))
                return false;
            continue;
        }
        while (at < end && text[at] != SHAPE_OBJECT)
            at++;
        struct shape shape;
        bool set = shape_text(&job->layout->fonts, job->layout->fit.size, text + start, at - start,
                              &shape, error) &&
                   (!place || place_glyphs(job, &shape, start, x - shape.left, error));
        *width += shape.right - shape.left;
        shape_destroy(&shape);
        if (!set)
            return false;
    }
    return true;
}

/* As many words as fit, and at least one: a word is never split. */
static bool find_line_end(struct job *job, int start, int *end, struct scanrig_error *error)
{
    const uint32_t *text = job->content.text;
    *end = -1;
    for (int at = start;; at++) {
        bool forced = !text[at] || text[at] == '\n';
        if (!forced && (at == start || !job->may_break[at]))
            continue;
        int width = 0;
        if (*end >= 0 && !set_line(job, start, at, false, &width, error))
            return false;
        if (width > job->layout->width)
            return true;
        *end = at;
        if (forced)
            return true;
    }
}

static bool set_lines(struct job *job, struct scanrig_error *error)
{
    const struct sign_content *content = &job->content;
    if (job->style->wrap && job->layout->width &&
        !breaks_find(content->text, content->length, job->may_break, error))
        return false;
    int at = 0, end;
    do {
        struct line *line = &job->lines[job->line_count++];
        line->first_piece = job->scene->count;
        if (!find_line_end(job, at, &end, error) ||
            !set_line(job, at, end, true, &line->width, error))
            return false;
        at = end + (content->text[end] == '\n');
    } while (at < content->length);
    job->lines[job->line_count].first_piece = job->scene->count;
    return true;
}

static int widest_of(const struct line *lines, int count)
{
    int widest = 0;
    for (int i = 0; i < count; i++)
        widest = MAX(widest, lines[i].width);
    return widest;
}

static void place_page(struct job *job, const struct line *lines, int count, int left, int width)
{
    int top = (job->layout->height - count * job->line_rows) / 2;
    for (int i = 0; i < count; i++) {
        for (int at = lines[i].first_piece; at < lines[i + 1].first_piece; at++) {
            job->scene->pieces[at].x += left + (width - lines[i].width) * job->style->align / 2;
            job->scene->pieces[at].y += top + i * job->line_rows;
        }
    }
}

static bool place_pages(struct job *job, struct scanrig_error *error)
{
    struct sign_scene *scene = job->scene;
    int width = job->layout->width, widest = widest_of(job->lines, job->line_count);
    int on_page = job->layout->height / job->line_rows, left = 0, end = 0;
    scene->is_strip = widest > width;
    scene->pitch = 2 * width;
    for (int first = 0; first < job->line_count; first += on_page, scene->pages++) {
        int count = MIN(on_page, job->line_count - first);
        int room = scene->is_strip ? widest_of(job->lines + first, count) : width;
        place_page(job, job->lines + first, count, left, room);
        end = left + room;
        left += scene->is_strip ? room + job->text_rows / 2 : scene->pitch;
    }
    scene->left = scene->is_strip ? 0 : (width - widest) * job->style->align / 2;
    scene->right = scene->is_strip ? end : scene->left + widest;
    return !width || end <= SIGN_WIDEST_SCENE ||
           error_set(error, "the message is %d pixels long, %d more than the limit", end,
                     end - SIGN_WIDEST_SCENE);
}

bool sign_layout_message(struct sign_layout *layout, const struct sign_playlist *playlist,
                         const struct sign_message *message, struct sign_scene *scene,
                         struct scanrig_error *error)
{
    *scene = (struct sign_scene){0};
    struct job *job = calloc(1, sizeof *job);
    if (!job)
        return error_no_memory(error);
    job->layout = layout;
    job->style = &message->style;
    job->scene = scene;
    bool laid = sign_content_read(playlist, message, layout->height, &job->content, error) &&
                choose_font(&layout->fonts, playlist, message->style.font, error) &&
                choose_size(job, error) && finish_figures(job, error) && set_lines(job, error) &&
                place_pages(job, error);
    if (!laid && job->content.line)
        error_prefix(error, "line %d", job->content.line);
    if (!laid && playlist->name)
        error_prefix(error, "%s", playlist->name);
    sign_content_destroy(&job->content);
    free(job);
    return laid;
}
