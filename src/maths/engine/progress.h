/* How far a long computation has come, for another thread to read. */
#ifndef RANKLAB_MATHS_ENGINE_PROGRESS_H
#define RANKLAB_MATHS_ENGINE_PROGRESS_H

#include <stdatomic.h>
#include <stddef.h>

typedef struct {
    atomic_uint percent;
} Progress;

static inline void progress_report(Progress *progress, size_t done, size_t total)
{
    if (progress && total)
        atomic_store_explicit(&progress->percent, (unsigned)(100 * done / total),
                              memory_order_relaxed);
}

#endif
