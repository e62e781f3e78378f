/* From a pattern to its minimal automaton. */
#ifndef RANKLAB_MATHS_AUTOMATON_COMPILE_H
#define RANKLAB_MATHS_AUTOMATON_COMPILE_H

#include "maths/automaton/automaton.h"
#include "maths/automaton/pattern.h"

/* Of a pattern with its repeats written out. */
enum { PATTERN_MOST_TERMS = 100000 };

typedef enum {
    SENSE_MATCH, /* the pattern fits the whole word */
    SENSE_AVOID, /* it fits no part of it */
} Sense;

/* The automaton must be zeroed, and needs clearing either way. */
bool automaton_compile(Automaton *automaton, const Term *pattern, Sense sense, size_t letters,
                       Budget *budget, Error *error);

#endif
