/* How often the decoder borrows, and how often it goes wrong, with some number of bits a letter. */
#ifndef RANKLAB_STORY_TRACE_SURVEY_H
#define RANKLAB_STORY_TRACE_SURVEY_H

#include "maths/method/decode.h"

typedef struct {
    size_t words; /* tried */
    bool sampled; /* they are a seeded sample, since the source has too many */
    size_t borrowing, wrong;
} Survey;

Survey survey_decoder(const Source *source, const Tree *tree, const mpz_t size, size_t bits);

#endif
