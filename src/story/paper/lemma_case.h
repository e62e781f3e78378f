/* The fraction that φ and the Lemma are worked on. */
#ifndef RANKLAB_STORY_PAPER_LEMMA_CASE_H
#define RANKLAB_STORY_PAPER_LEMMA_CASE_H

#include "base/error.h"
#include "maths/method/phi.h"

/* What the Lemma is worked on, with 0 ≤ p ≤ q. */
typedef struct {
    Fraction fraction;
    size_t bits;
} LemmaCase;

/* The paper's own. */
#define LEMMA_USUAL_FRACTION "5/17"
enum { LEMMA_USUAL_BITS = 3 };

/* As in 5/17. It is not reduced, since a cut depends on how its fraction is written. */
bool lemma_read(Fraction *fraction, const char *typed, Error *error);

#endif
