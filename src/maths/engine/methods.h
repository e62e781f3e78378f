/* The methods behind engine.h. Each takes an engine whose walk is at the start. Those that rank
 * read `letters`; those that unrank leave the letters in the walk. */
#ifndef RANKLAB_MATHS_ENGINE_METHODS_H
#define RANKLAB_MATHS_ENGINE_METHODS_H

#include "maths/engine/state.h"

typedef struct {
    void (*rank)(mpz_t rank, Engine *engine, const Letter *letters);
    void (*unrank)(Engine *engine, const mpz_t rank);
} LetterMethod;

/* Those of the functions below that this engine runs. */
LetterMethod engine_letter_method(const Engine *engine);

void horner_rank(mpz_t rank, Engine *engine, const Letter *letters);
void horner_unrank(Engine *engine, const mpz_t rank);

void classical_rank(mpz_t rank, Engine *engine, const Letter *letters);
void classical_unrank(Engine *engine, const mpz_t rank);

void table_rank(mpz_t rank, Engine *engine, const Letter *letters);
void table_unrank(Engine *engine, const mpz_t rank);

/* The brackets where shares vary. */
void blocks_rank(mpz_t rank, Engine *engine, const Letter *letters);
void interval_unrank(Engine *engine, const mpz_t rank);

/* The brackets where every share is 1. */
void digits_rank(mpz_t rank, Engine *engine, const Letter *letters);
void digits_unrank(Engine *engine, const mpz_t rank);

/* These work on the members of a set, and never spell its in/out word. */
void sparse_rank(mpz_t rank, Engine *engine, const Word *members);
void sparse_unrank(Word *members, Engine *engine, const mpz_t rank);

void polynomial_value(mpz_t value, const Word *word, const mpz_t point, Method method);

#endif
