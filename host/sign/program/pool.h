/* The words of a playlist as they are gathered. Whatever is there already is shared. */
#ifndef HOST_SIGN_PROGRAM_POOL_H
#define HOST_SIGN_PROGRAM_POOL_H

#include "host/base/error.h"

/* Far more than a sign holds, so that an error can say by how much a playlist is too large. */
enum { SIGN_POOL_WORDS = 1 << 19 };

struct sign_pool {
    uint16_t *words;
    size_t count;
    bool overflowed; /* words have been left out */
};

bool sign_pool_init(struct sign_pool *pool, struct scanrig_error *error);
void sign_pool_destroy(struct sign_pool *pool);

void sign_pool_put(struct sign_pool *pool, uint16_t word);
/* Returns the address of the words put since `start`. If the pool had them already, they are taken
 * back, and the address is that of the earlier ones. Word 0 is never shared. */
uint16_t sign_pool_share(struct sign_pool *pool, size_t start);
/* Puts all of another pool's words, and shares them. */
uint16_t sign_pool_take(struct sign_pool *pool, const struct sign_pool *other);

#endif
