#include "maths/source/word.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

void word_clear(Word *word)
{
    for (size_t i = 0; word->coefficients && i < word->length; i++)
        mpz_clear(word->coefficients[i]);
    free(word->coefficients);
    free(word->letters);
    *word = (Word){0};
}

void word_resize(Word *word, size_t length)
{
    word->letters = memory_grow(word->letters, &word->capacity, length, sizeof(Letter));
    word->length = length;
}

void word_set(Word *word, const Letter *letters, size_t length)
{
    word_resize(word, length);
    if (length)
        memcpy(word->letters, letters, length * sizeof(Letter));
}

void word_add(Word *word, Letter letter)
{
    word_resize(word, word->length + 1);
    word->letters[word->length - 1] = letter;
}

void word_copy(Word *copy, const Word *word)
{
    if (!word->coefficients) {
        word_set(copy, word->letters, word->length);
        return;
    }
    word_make_polynomial(copy, word->length);
    for (size_t i = 0; i < word->length; i++)
        mpz_set(copy->coefficients[i], word->coefficients[i]);
}

void word_make_polynomial(Word *word, size_t length)
{
    word_clear(word);
    word->coefficients = memory_new(length, sizeof(mpz_t));
    word->length = length;
    for (size_t i = 0; i < length; i++)
        mpz_init(word->coefficients[i]);
}

int letters_compare(const Letter *a, const Letter *b, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (a[i] != b[i])
            return a[i] < b[i] ? -1 : 1;
    return 0;
}
