/* What the decoder's equations share with the proof of Theorem 2. */
#ifndef RANKLAB_STORY_PAPER_DECODING_H
#define RANKLAB_STORY_PAPER_DECODING_H

#include "story/paper/working.h"

static inline const Visit *visit_of(const Working *work, size_t id)
{
    return &work->trace->decoding.visits[id];
}

/* A bound of node `id`, after its cut. */
const char *say_bound_at(Working *work, size_t id, bool upper);

/* Where a letter's box starts, or where the next one does. */
const char *say_edge_of(Working *work, Share share, bool next);

/* The test of (27) at one place, and what it finds. */
void add_choice(Working *work, size_t at);

#endif
