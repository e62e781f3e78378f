/* What an engine keeps from word to word, which every method works on. */
#ifndef RANKLAB_MATHS_ENGINE_STATE_H
#define RANKLAB_MATHS_ENGINE_STATE_H

#include "maths/engine/progress.h"
#include "maths/engine/strides.h"
#include "maths/source/walk.h"

typedef enum {
    METHOD_BEST,      /* chosen for the source */
    METHOD_HORNER,    /* the comb of joins, as the Cost view meters it */
    METHOD_CLASSICAL, /* Cover's sum with a running count */
    METHOD_BRACKETS,  /* the tree */
    METHOD_SPARSE,    /* one binomial for each member; sets only */
    METHOD_TABLE,     /* Cover's sum from a CountTable, for the families that have one */
} Method;

/* One engine serves many words of one source, which must outlive it and keep its length. */
typedef struct {
    const Source *source;
    Method method;
    Progress *progress; /* NULL unless the caller sets it */
    Walk walk;
    Word letters;
    Strides strides;
    mpz_t size; /* 0 until it is asked for */
} Engine;

/* |S|. */
static inline mpz_srcptr engine_size(Engine *engine)
{
    if (mpz_sgn(engine->size) == 0)
        source_size(engine->size, engine->source);
    return engine->size;
}

#endif
