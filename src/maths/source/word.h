/* A word in the form that its family keeps; see WordForm. A zeroed Word is empty. */
#ifndef RANKLAB_MATHS_SOURCE_WORD_H
#define RANKLAB_MATHS_SOURCE_WORD_H

#include "maths/source/alphabet.h"

typedef struct {
    Letter *letters;
    mpz_t *coefficients; /* of a polynomial, which has no letters */
    size_t length, capacity;
} Word;

void word_clear(Word *word);

/* Sets the length. New letters have no value yet. */
void word_resize(Word *word, size_t length);
void word_set(Word *word, const Letter *letters, size_t length);
void word_add(Word *word, Letter letter);
void word_copy(Word *copy, const Word *word);

/* Makes the word a polynomial of `length` zero coefficients. */
void word_make_polynomial(Word *word, size_t length);

/* Dictionary order of two runs of `length` letters, as strcmp gives it. */
int letters_compare(const Letter *a, const Letter *b, size_t length);

#endif
