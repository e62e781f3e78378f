/* The rules of a set of one's own, and the one automaton that they make. */
#ifndef RANKLAB_MATHS_SOURCE_RULES_H
#define RANKLAB_MATHS_SOURCE_RULES_H

#include "maths/automaton/combine.h"
#include "maths/automaton/compile.h"
#include "maths/source/word.h"

extern const char *const SENSE_NAMES[]; /* "match" and "avoid" */

typedef struct {
    Sense sense;
    char *typed;
    Term *pattern;
    Automaton automaton; /* its own, to tell where a word breaks it */
} PatternRule;

typedef struct {
    PatternRule *patterns;
    size_t count, capacity;
    SumRule sum;  /* it has no weights if there is none */
    bool weighed; /* the weights are not the letters' own values */
    Automaton automaton;
} RuleSet;

RuleSet *rules_new(void);
void rules_free(RuleSet *rules);

/* Takes over the pattern. */
void rules_add_pattern(RuleSet *rules, Sense sense, const char *typed, Term *pattern);

bool rules_have(const RuleSet *rules, Sense sense);

/* Makes the automaton, for words of this length. */
bool rules_compile(RuleSet *rules, size_t letters, size_t length, Error *error);

/* For a word that the automaton refuses: the rule that it breaks first, and where. The message goes
 * on from the word. */
void rules_explain(const RuleSet *rules, const Word *word, Error *error);

#endif
