/* Automata for several rules at once. Each result is minimal. */
#ifndef RANKLAB_MATHS_AUTOMATON_COMBINE_H
#define RANKLAB_MATHS_AUTOMATON_COMBINE_H

#include "maths/automaton/automaton.h"

/* The automaton of all words. */
void automaton_of_all(Automaton *automaton, size_t letters);

/* Keeps the words that `other` has too. */
bool automaton_intersect(Automaton *automaton, const Automaton *other, Budget *budget,
                         Error *error);

/* The weights of a word's letters must add up to between `least` and `most`. */
typedef struct {
    int64_t *weights; /* by letter */
    int64_t lightest, heaviest;
    int64_t least, most; /* or −SUM_UNBOUNDED and SUM_UNBOUNDED */
} SumRule;

#define SUM_UNBOUNDED INT64_MAX

/* Keeps the words that obey the rule. Sums have no end, so the result is right only for words of up
 * to `length` letters: from a state of depth d, for `length` − d more. */
bool automaton_limit_sum(Automaton *automaton, const SumRule *rule, size_t length, Budget *budget,
                         Error *error);

#endif
