/* Where a server listens: ADDRESS:PORT as users type it, and the socket. */
#include "host/base/address.h"

#include <arpa/inet.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "host/base/text.h"

bool address_parse(const char *text, union address *address, struct scanrig_error *error)
{
    const char *colon = strrchr(text, ':'), *digits = colon ? colon + 1 : text;
    char host[ADDRESS_TEXT_SIZE] = "localhost";
    int64_t port;
    *address = (union address){.v6 = {0}};
    if (colon)
        snprintf(host, sizeof host, "%.*s", (int)(colon - text), text);
    size_t length = strlen(host);
    bool is_v6 = length > 2 && host[0] == '[' && host[length - 1] == ']';
    if (is_v6)
        host[length - 1] = '\0';
    address->any.sa_family = is_v6 ? AF_INET6 : AF_INET;
    const char *v4 = strcasecmp(host, "localhost") == 0 ? "127.0.0.1" : host;
    if (!(is_v6 ? inet_pton(AF_INET6, host + 1, &address->v6.sin6_addr)
                : inet_pton(AF_INET, v4, &address->v4.sin_addr)) ||
        !text_to_integer(digits, "the port", 0, UINT16_MAX, &port, error))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "an address is like 127.0.0.1:8080, [::]:8080 or 8080, not '%s'",
                               text);
    *(is_v6 ? &address->v6.sin6_port : &address->v4.sin_port) = htons(port);
    return true;
}

bool address_is_loopback(const union address *address)
{
    if (address->any.sa_family == AF_INET6)
        return IN6_IS_ADDR_LOOPBACK(&address->v6.sin6_addr);
    return ntohl(address->v4.sin_addr.s_addr) >> 24 == IN_LOOPBACKNET;
}

int address_port(const union address *address)
{
    return ntohs(address->any.sa_family == AF_INET6 ? address->v6.sin6_port : address->v4.sin_port);
}

char *address_format(const union address *address, char text[ADDRESS_TEXT_SIZE])
{
    char host[INET6_ADDRSTRLEN];
    bool is_v6 = address->any.sa_family == AF_INET6;
    const void *bytes = is_v6 ? (const void *)&address->v6.sin6_addr : &address->v4.sin_addr;
    inet_ntop(address->any.sa_family, bytes, host, sizeof host);
    snprintf(text, ADDRESS_TEXT_SIZE, is_v6 ? "[%s]:%d" : "%s:%d", host, address_port(address));
    return text;
}

int address_listen(union address *address, struct scanrig_error *error)
{
    char text[ADDRESS_TEXT_SIZE];
    socklen_t size = address->any.sa_family == AF_INET6 ? sizeof address->v6 : sizeof address->v4;
    int listener = socket(address->any.sa_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (listener >= 0 &&
        setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) == 0 &&
        bind(listener, &address->any, size) == 0 && listen(listener, SOMAXCONN) == 0 &&
        getsockname(listener, &address->any, &size) == 0)
        return listener;
    int cause = errno;
    error_set(error, "cannot listen on %s: %s", address_format(address, text), strerror(cause));
    if (cause == EADDRINUSE)
        error_hint(error, "Choose another port with --listen.");
    if (listener >= 0)
        close(listener);
    return -1;
}
