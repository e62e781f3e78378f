/* Ranks and words as fast as we can get them, by whichever method suits the source. */
#ifndef RANKLAB_ENGINE_ENGINE_H
#define RANKLAB_ENGINE_ENGINE_H

#include "base/random.h"
#include "engine/progress.h"
#include "source/walk.h"

typedef enum {
    METHOD_BEST,      /* chosen for the source */
    METHOD_HORNER,    /* the comb of joins, as the Cost view meters it */
    METHOD_CLASSICAL, /* Cover's sum with a running count */
    METHOD_BRACKETS,  /* the tree */
    METHOD_SPARSE,    /* one binomial for each member; sets only */
} Method;

/* One engine serves many words of one source, which must outlive it and keep its length. */
typedef struct {
    const Source *source;
    Method method;
    Progress *progress; /* NULL unless the caller sets it */
    Walk walk;
    Word letters;
    mpz_t size; /* 0 until it is asked for */
} Engine;

void engine_init(Engine *engine, const Source *source, Method method);
void engine_clear(Engine *engine);

/* |S|. */
mpz_srcptr engine_size(Engine *engine);

/* The rank, or a polynomial's value. */
void engine_rank(mpz_t rank, Engine *engine, const Word *word);

/* The rank must be below |S|. */
void engine_unrank(Word *word, Engine *engine, const mpz_t rank);

/* An exactly uniform word; for a polynomial, coefficients from −9 to 9. */
void engine_random(Word *word, Engine *engine, Random *random);

#endif
