/* Ranks and words as fast as we can get them, by whichever method suits the source. */
#ifndef RANKLAB_MATHS_ENGINE_ENGINE_H
#define RANKLAB_MATHS_ENGINE_ENGINE_H

#include "base/random.h"
#include "maths/engine/state.h"

void engine_init(Engine *engine, const Source *source, Method method);
void engine_clear(Engine *engine);

/* The rank, or a polynomial's value. */
void engine_rank(mpz_t rank, Engine *engine, const Word *word);

/* The rank must be below |S|. */
void engine_unrank(Word *word, Engine *engine, const mpz_t rank);

/* An exactly uniform word; for a polynomial, coefficients from −9 to 9. */
void engine_random(Word *word, Engine *engine, Random *random);

#endif
