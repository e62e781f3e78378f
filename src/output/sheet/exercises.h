/* Which words a worksheet asks about. A seed gives the same ones on every machine, and in every
 * version. */
#ifndef RANKLAB_OUTPUT_SHEET_EXERCISES_H
#define RANKLAB_OUTPUT_SHEET_EXERCISES_H

#include "story/trace/request.h"

/* On paper, and in a bank of questions. */
enum { EXERCISES_MOST = 100, EXERCISES_MOST_BANKED = 2000 };

typedef struct {
    Trace *trace;
    bool decoding;
} Exercise;

/* A sheet's exercises encode and decode in turn. */
static inline bool exercise_decodes(size_t place)
{
    return place % 2 == 1;
}

typedef struct {
    Exercise *exercises;
    size_t count;
    Trace *example; /* another word, to be shown solved; NULL if the source has no other */
    Trace *extra;   /* a rank that needs a borrow; NULL if an exercise does, or none was found */
} Exercises;

bool ranks_include(const uint64_t *ranks, size_t count, uint64_t rank);

/* The request gives the source, the conventions and the seed; a count of 0 is the usual six. They
 * need clearing either way. */
bool exercises_draw(Exercises *set, const Request *request, size_t count, size_t most,
                    Text *warnings, Error *error);
void exercises_clear(Exercises *set);

#endif
