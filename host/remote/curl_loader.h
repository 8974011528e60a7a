/* libcurl, loaded when it is first needed. It brings in some thirty other libraries, and linking it
 * would slow the start of every command. */
#ifndef HOST_REMOTE_CURL_LOADER_H
#define HOST_REMOTE_CURL_LOADER_H

#include <curl/curl.h>

#include "host/base/error.h"

// clang-format off
#define CURL_CALLS(CALL)                                                                           \
    CALL(easy_init) CALL(easy_cleanup) CALL(easy_setopt) CALL(easy_getinfo) CALL(easy_perform)     \
    CALL(easy_strerror) CALL(url) CALL(url_dup) CALL(url_cleanup) CALL(url_get) CALL(url_set)      \
    CALL(slist_append) CALL(slist_free_all) CALL(free)
// clang-format on

struct curl_calls {
#define CURL_MEMBER(name) __typeof__(curl_##name) *(name);
    CURL_CALLS(CURL_MEMBER)
#undef CURL_MEMBER
};

/* The library stays loaded. */
bool curl_loader_load(struct curl_calls *calls, struct scanrig_error *error);

#endif
