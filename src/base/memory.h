/* Allocation that never returns NULL.
 *
 * GMP cannot report a failed allocation either, so these go through GMP's allocator: a program
 * decides once, with mp_set_memory_functions, what running out of memory does. That allocator must
 * be malloc's, because blocks are released with free(). */
#ifndef RANKLAB_BASE_MEMORY_H
#define RANKLAB_BASE_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* `count` zeroed elements. */
__attribute__((returns_nonnull)) void *memory_new(size_t count, size_t size);

/* Makes room for `needed` elements, doubling so that repeated growth stays linear. */
__attribute__((returns_nonnull)) void *memory_grow(void *block, size_t *capacity, size_t needed,
                                                   size_t size);

__attribute__((returns_nonnull)) char *memory_string(const char *string);

static inline size_t min_size(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t max_size(size_t a, size_t b)
{
    return a > b ? a : b;
}

static inline int min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
    return a > b ? a : b;
}

static inline int clamp_int(int x, int low, int high)
{
    return max_int(low, min_int(x, high));
}

#endif
