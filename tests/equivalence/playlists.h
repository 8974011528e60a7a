/* Playlists for the sign's benches, made as scanrig makes them. */
#ifndef TESTS_EQUIVALENCE_PLAYLISTS_H
#define TESTS_EQUIVALENCE_PLAYLISTS_H

#include "host/sign/program/program.h"

/* Any picture that the text names is a small one, in many colours. A failure ends the bench. */
struct sign_program playlists_compile(const char *text, int width, int height);

uint16_t playlists_word(const struct sign_program *program, size_t word);

#endif
