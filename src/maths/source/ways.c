#include "maths/source/ways.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

void ways_clear(Ways *ways)
{
    free(ways->limbs);
    free(ways->starts);
    *ways = (Ways){0};
}

static bool fits(size_t entries, size_t limbs, Error *error)
{
    const size_t bytes = entries * sizeof(uint32_t) + limbs * sizeof(mp_limb_t);
    return bytes <= (size_t)WAYS_MOST_MEGABYTES << 20 ||
           FAIL(error, "needs a table of counts that passes the limit of %d MB",
                WAYS_MOST_MEGABYTES);
}

bool ways_start(Ways *ways, size_t entries, Error *error)
{
    ways_clear(ways);
    if (!fits(entries, 0, error))
        return false;
    ways->entries = entries;
    ways->starts = memory_new(entries + 1, sizeof *ways->starts);
    ways->limbs = memory_grow(NULL, &ways->capacity, 1, sizeof *ways->limbs);
    return true;
}

bool ways_append(Ways *ways, const mpz_t entry, Error *error)
{
    const size_t start = ways->starts[ways->count], end = start + mpz_size(entry);
    if (!fits(ways->entries, end, error))
        return false;
    /* GMP may look at one limb of an entry that has none. */
    ways->limbs = memory_grow(ways->limbs, &ways->capacity, end + 1, sizeof *ways->limbs);
    memcpy(ways->limbs + start, mpz_limbs_read(entry), (end - start) * sizeof *ways->limbs);
    ways->starts[++ways->count] = (uint32_t)end;
    return true;
}
