/* The user's own glyphs: small pictures in red, green and yellow, each bound to a character. */
#ifndef HOST_SIGN_PLAYLIST_GLYPHS_H
#define HOST_SIGN_PLAYLIST_GLYPHS_H

#include "host/base/file.h"
#include "host/picture/picture.h"

enum { SIGN_MOST_GLYPHS = 1000, SIGN_GLYPH_MOST_SIDE = 64 };

struct sign_glyphs {
    struct sign_glyph {
        uint32_t character;
        struct picture picture; /* RGB */
    } * each;
    int count;
};

/* Reads a glyph file, as docs/playlist.md has it. Destroy the glyphs even if this fails. */
bool sign_glyphs_parse(const struct file_content *file, struct sign_glyphs *glyphs,
                       struct scanrig_error *error);
void sign_glyphs_destroy(struct sign_glyphs *glyphs);

/* Null if the character has no glyph here. */
const struct picture *sign_glyphs_find(const struct sign_glyphs *glyphs, uint32_t character);

#endif
