/* Where a server listens: ADDRESS:PORT as users type it, and the socket. */
#ifndef HOST_BASE_ADDRESS_H
#define HOST_BASE_ADDRESS_H

#include <netinet/in.h>

#include "host/base/error.h"

enum { ADDRESS_TEXT_SIZE = INET6_ADDRSTRLEN + 8 };

union address {
    struct sockaddr any;
    struct sockaddr_in v4;
    struct sockaddr_in6 v6;
};

/* "127.0.0.1:8080", "[::1]:8080", "localhost:8080", or a port alone on 127.0.0.1. */
bool address_parse(const char *text, union address *address, struct scanrig_error *error);
bool address_is_loopback(const union address *address);
int address_port(const union address *address);
/* With its port, as in a URL. Returns `text`. */
char *address_format(const union address *address, char text[ADDRESS_TEXT_SIZE]);

/* A listening socket, or -1. Port 0 is replaced by the free one that was taken. */
int address_listen(union address *address, struct scanrig_error *error);

#endif
