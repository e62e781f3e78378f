#include "base/memory.h"

#include <gmp.h>
#include <stdint.h>
#include <string.h>

enum { LEAST_CAPACITY = 32 };

/* An overflowing size becomes one that no allocator can give. */
static size_t bytes_for(size_t count, size_t size)
{
    size_t bytes;
    return __builtin_mul_overflow(count, size, &bytes) ? SIZE_MAX : max_size(bytes, 1);
}

static void *allocate(size_t count, size_t size)
{
    void *(*gmp_allocate)(size_t);
    mp_get_memory_functions(&gmp_allocate, NULL, NULL);
    return gmp_allocate(bytes_for(count, size));
}

void *memory_new(size_t count, size_t size)
{
    return memset(allocate(count, size), 0, count * size);
}

void *memory_grow(void *block, size_t *capacity, size_t needed, size_t size)
{
    if (block && needed <= *capacity)
        return block;
    void *(*gmp_reallocate)(void *, size_t, size_t);
    mp_get_memory_functions(NULL, &gmp_reallocate, NULL);
    const size_t old_bytes = *capacity * size;
    *capacity = max_size(max_size(needed, 2 * *capacity), LEAST_CAPACITY);
    return gmp_reallocate(block, old_bytes, bytes_for(*capacity, size));
}

char *memory_string(const char *string)
{
    const size_t bytes = strlen(string) + 1;
    return memcpy(allocate(bytes, 1), string, bytes);
}
