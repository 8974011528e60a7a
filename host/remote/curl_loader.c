/* libcurl, loaded when it is first needed. */
#include "host/remote/curl_loader.h"

#include <dlfcn.h>

bool curl_loader_load(struct curl_calls *calls, struct scanrig_error *error)
{
    void *library = dlopen("libcurl-gnutls.so.4", RTLD_LAZY);
    if (!library)
        library = dlopen("libcurl.so.4", RTLD_LAZY);
    bool is_whole = library;
#define CURL_FIND(name) is_whole = is_whole && (calls->name = dlsym(library, "curl_" #name));
    CURL_CALLS(CURL_FIND)
    return is_whole || error_set(error, "a remote rig needs libcurl: %s", dlerror()) ||
           error_hint(error, "Install it: Debian calls it libcurl3-gnutls.");
}
