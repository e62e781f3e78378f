#include "maths/source/rules.h"

#include "base/memory.h"

#include <stdlib.h>

const char *const SENSE_NAMES[] = {[SENSE_MATCH] = "match", [SENSE_AVOID] = "avoid"};

RuleSet *rules_new(void)
{
    RuleSet *rules = memory_new(1, sizeof *rules);
    rules->sum = (SumRule){.least = -SUM_UNBOUNDED, .most = SUM_UNBOUNDED};
    return rules;
}

void rules_free(RuleSet *rules)
{
    for (size_t i = 0; i < rules->count; i++) {
        free(rules->patterns[i].typed);
        term_free(rules->patterns[i].pattern);
        automaton_clear(&rules->patterns[i].automaton);
    }
    free(rules->patterns);
    free(rules->sum.weights);
    automaton_clear(&rules->automaton);
    free(rules);
}

void rules_add_pattern(RuleSet *rules, Sense sense, const char *typed, Term *pattern)
{
    rules->patterns =
        memory_grow(rules->patterns, &rules->capacity, rules->count + 1, sizeof(PatternRule));
    rules->patterns[rules->count++] = (PatternRule){sense, memory_string(typed), pattern, {0}};
}

bool rules_have(const RuleSet *rules, Sense sense)
{
    for (size_t i = 0; i < rules->count; i++)
        if (rules->patterns[i].sense == sense)
            return true;
    return false;
}

static void find_extremes(SumRule *sum, size_t letters)
{
    sum->lightest = sum->heaviest = sum->weights[0];
    for (const int64_t *weight = sum->weights; weight < sum->weights + letters; weight++) {
        if (*weight < sum->lightest)
            sum->lightest = *weight;
        if (*weight > sum->heaviest)
            sum->heaviest = *weight;
    }
}

bool rules_compile(RuleSet *rules, size_t letters, size_t length, Error *error)
{
    Budget budget = AUTOMATON_BUDGET;
    automaton_of_all(&rules->automaton, letters);
    for (size_t i = 0; i < rules->count; i++) {
        PatternRule *rule = &rules->patterns[i];
        if (!automaton_compile(&rule->automaton, rule->pattern, rule->sense, letters, &budget,
                               error) ||
            !automaton_intersect(&rules->automaton, &rule->automaton, &budget, error))
            return FAIL(error, "is too large at its rule %zu, '%s': %s", i + 1,
                        SENSE_NAMES[rule->sense], error->message);
    }
    if (!rules->sum.weights)
        return true;
    find_extremes(&rules->sum, letters);
    return automaton_limit_sum(&rules->automaton, &rules->sum, length, &budget, error) ||
           FAIL(error, "has too many different sums: %s", error->message);
}

/* The letter, from 1, after which no more letters could mend the word; or else its last, if it may
 * not end there. SIZE_MAX if it obeys. */
static size_t pattern_breaks_at(const PatternRule *rule, const Word *word)
{
    StateId state = rule->automaton.start;
    for (size_t i = 0; i < word->length; i++) {
        state = automaton_next(&rule->automaton, state, word->letters[i]);
        if (state == DEAD_STATE)
            return i + 1;
    }
    return rule->automaton.states[state].accepts ? SIZE_MAX : word->length;
}

/* Finds the first letter, short of `before`, after which the rest cannot bring the sum in range. */
static void explain_sum(const SumRule *rule, const Word *word, size_t before, Error *error)
{
    int64_t sum = 0;
    for (size_t at = min_size(word->length, 1); at <= word->length && at < before; at++) {
        if (at > 0)
            sum += rule->weights[word->letters[at - 1]];
        const int64_t left = (int64_t)(word->length - at);
        const bool small = sum + left * rule->heaviest < rule->least;
        if (!small && sum + left * rule->lightest <= rule->most)
            continue;
        const char *sign = small ? ">=" : "<=";
        if (rule->least == rule->most)
            sign = "";
        const long bound = small ? rule->least : rule->most;
        error_set(error, "breaks the rule 'sum %s%ld' at letter %zu, where the sum is %ld", sign,
                  bound, at, (long)sum);
        if (left > 0)
            error_set(error, "%s and the rest cannot %s", error->message,
                      small ? "add enough" : "keep it low enough");
        return;
    }
}

void rules_explain(const RuleSet *rules, const Word *word, Error *error)
{
    size_t first = SIZE_MAX;
    for (size_t i = 0; i < rules->count; i++) {
        const PatternRule *rule = &rules->patterns[i];
        const size_t at = pattern_breaks_at(rule, word);
        if (at < first)
            error_set(error, "breaks the rule '%s %s' at letter %zu", SENSE_NAMES[rule->sense],
                      brief(rule->typed).text, at);
        first = min_size(first, at);
    }
    if (rules->sum.weights)
        explain_sum(&rules->sum, word, first, error);
}
