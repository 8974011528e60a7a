/* Gathering and sharing words. */
#include "host/sign/program/pool.h"

#include <stdlib.h>
#include <string.h>

#include "c-model/sign/sign_format.h"

bool sign_pool_init(struct sign_pool *pool, struct scanrig_error *error)
{
    *pool = (struct sign_pool){.words = calloc(SIGN_POOL_WORDS, sizeof *pool->words)};
    return pool->words || error_no_memory(error);
}

void sign_pool_destroy(struct sign_pool *pool)
{
    free(pool->words);
    *pool = (struct sign_pool){0};
}

void sign_pool_put(struct sign_pool *pool, uint16_t word)
{
    if (pool->count < SIGN_POOL_WORDS)
        pool->words[pool->count++] = word;
    else
        pool->overflowed = true;
}

uint16_t sign_pool_share(struct sign_pool *pool, size_t start)
{
    const uint16_t *wanted = pool->words + start;
    size_t count = pool->count - start;
    for (size_t at = 1; !pool->overflowed && at + count <= start; at++) {
        if (pool->words[at] == *wanted && memcmp(pool->words + at, wanted, 2 * count) == 0) {
            pool->count = start;
            return at & SIGN_WORD_MASK;
        }
    }
    return start & SIGN_WORD_MASK;
}

uint16_t sign_pool_take(struct sign_pool *pool, const struct sign_pool *other)
{
    size_t start = pool->count;
    for (size_t at = 0; at < other->count; at++)
        sign_pool_put(pool, other->words[at]);
    pool->overflowed |= other->overflowed;
    return sign_pool_share(pool, start);
}
