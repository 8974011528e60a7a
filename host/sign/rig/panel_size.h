/* A panel's size, as users type it. */
#ifndef HOST_SIGN_RIG_PANEL_SIZE_H
#define HOST_SIGN_RIG_PANEL_SIZE_H

#include "host/base/error.h"

/* WIDTHxHEIGHT, or "column" for the column board's. scanrig_panel_settle() checks the numbers. */
bool sign_parse_size(const char *text, int *width, int *height, struct scanrig_error *error);

#endif
