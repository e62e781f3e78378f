#include "story/phrases/own_set.h"

#include "base/unicode.h"

enum { PREFIX_COLUMNS = 10, PATTERN_COLUMNS = 40 };

static void add_bound(Text *out, const char *words, int64_t bound)
{
    text_printf(out, "%s%s%ld", words, bound < 0 ? "−" : "", (long)(bound < 0 ? -bound : bound));
}

static void add_sum(Text *out, const RuleSet *rules)
{
    const SumRule *sum = &rules->sum;
    const bool exact = sum->least == sum->most, floor = sum->least > -SUM_UNBOUNDED;
    text_add(out, rules->weighed ? "weigh" : "add up to");
    if (floor)
        add_bound(out, exact ? " " : " at least ", sum->least);
    if (!exact && sum->most < SUM_UNBOUNDED)
        add_bound(out, floor ? " and at most " : " at most ", sum->most);
}

const char *say_own_rules(Pen *pen, const Source *source)
{
    const RuleSet *rules = words_rules(source);
    Text said = {0};
    for (size_t i = 0; i < rules->count; i++)
        text_printf(&said, " %s %s %s", i ? "and" : "that", SENSE_NAMES[rules->patterns[i].sense],
                    say_literal_within(pen, rules->patterns[i].typed, PATTERN_COLUMNS));
    if (rules->sum.weights) {
        text_add(&said, rules->count ? " and " : " that ");
        add_sum(&said, rules);
    }
    return pen_keep(pen, &said);
}

const char *say_own_details(Pen *pen, const Source *source)
{
    const RuleSet *rules = words_rules(source);
    Text said = {0};
    for (size_t i = 0; i < rules->count; i++)
        if (unicode_width(rules->patterns[i].typed) > PATTERN_COLUMNS)
            text_printf(&said, " In full, pattern %zu is %s.", i + 1,
                        say_literal_within(pen, rules->patterns[i].typed, SIZE_MAX));
    for (Sense sense = SENSE_MATCH; sense <= SENSE_AVOID; sense++)
        if (rules_have(rules, sense))
            text_add(&said,
                     sense == SENSE_MATCH
                         ? " To match a regular expression, the whole word must fit it."
                         : " To avoid a regular expression, no part of the word may fit it.");
    for (size_t letter = 0; rules->weighed && letter < source->alphabet.size; letter++)
        add_bound(&said, letter ? ", " : " In their order, the letters weigh ",
                  rules->sum.weights[letter]);
    text_add(&said, rules->weighed ? "." : "");
    return pen_keep(pen, &said);
}

StateId trace_state(const Trace *trace, size_t letters)
{
    return words_state_after(&trace->source, trace->letters.letters, letters);
}

const char *say_state(Pen *pen, StateId state)
{
    Text name = {0};
    words_write_state(&name, state);
    return pen_keep(pen, &name);
}

static const char *say_own_letters(Pen *pen, const Source *source, const Letter *letters,
                                   size_t count)
{
    Text text = {0};
    alphabet_write(&text, &source->alphabet, letters, count);
    return say_literal_within(pen, pen_keep(pen, &text), PREFIX_COLUMNS);
}

const char *say_own_letter(Pen *pen, const Source *source, Letter letter)
{
    return say_own_letters(pen, source, &letter, 1);
}

const char *say_state_meaning(Pen *pen, const Source *source, StateId state)
{
    const StateFacts *states = words_automaton(source)->states;
    const RuleSet *rules = words_rules(source);
    const int64_t *weights = rules->sum.weights;
    const bool sums = weights && rules->count == 0;
    Word prefix = {0};
    int64_t sum = 0;
    word_resize(&prefix, states[state].depth);
    for (size_t i = prefix.length; i-- > 0; state = states[state].parent) {
        prefix.letters[i] = states[state].letter;
        sum += sums ? weights[prefix.letters[i]] : 0;
    }
    Text said = {0};
    if (sums) /* several may share a state, unless the total must be met exactly */
        add_bound(&said, rules->sum.least == rules->sum.most ? "sum " : "like sum ", sum);
    else if (prefix.length == 0)
        text_add(&said, "start");
    else
        text_printf(&said, "like %s", say_own_letters(pen, source, prefix.letters, prefix.length));
    word_clear(&prefix);
    return pen_keep(pen, &said);
}

const char *say_entry(Pen *pen, StateId state, size_t left)
{
    Text name = {0};
    words_write_entry(&name, state, left);
    return pen_keep(pen, &name);
}

const char *say_ways(Pen *pen, const Source *source, StateId state, size_t left)
{
    mpz_t view;
    return say_number(pen, ways_at(view, &source->ways, words_entry(source, state, left)));
}

const char *say_move(Pen *pen, const Trace *trace, size_t at)
{
    const StateId from = trace_state(trace, at), to = trace_state(trace, at + 1);
    const char *letter = say_own_letter(pen, &trace->source, trace->letters.letters[at]);
    return from == to
               ? say(pen, "The letter %s leaves the state at %s.", letter, say_state(pen, to))
               : say(pen, "The letter %s leads from state %s to %s.", letter, say_state(pen, from),
                     say_state(pen, to));
}
