/* words:N of LETTERS, with rules. They make one automaton, and a table has the ways to finish from
 * each state with each number of letters left. A letter's share is the entry that it leads to: this
 * is Cover's N(prefix). */
#include "maths/source/words.h"

#include "base/unicode.h"
#include "maths/source/counted.h"

enum { TERMS_SHOWN = 3 };

/* Adding an entry costs its limbs and about this much more. All together take under a second. */
enum { ADDITION_STEPS = 16, MOST_STEPS = 600000000 };

static void add_times(mpz_t sum, const Ways *ways, size_t entry, size_t times)
{
    if (times == 1) {
        ways_add_to(sum, ways, entry);
        return;
    }
    mpz_t one;
    mpz_init(one);
    ways_add_to(one, ways, entry);
    mpz_addmul_ui(sum, one, times);
    mpz_clear(one);
}

/* Neighbouring letters that lead to one state are added together, since an alphabet may have
 * thousands. Returns the limbs that adding them one by one would take. */
static size_t add_ways_after(mpz_t sum, const Source *source, StateId state, size_t left,
                             size_t letters)
{
    size_t limbs = 0;
    const Automaton *automaton = words_automaton(source);
    for (size_t letter = 0, run; letter < letters; letter += run) {
        const StateId next = automaton_next(automaton, state, letter);
        run = 1;
        while (letter + run < letters && automaton_next(automaton, state, letter + run) == next)
            run++;
        add_times(sum, &source->ways, words_entry(source, next, left - 1), run);
        limbs += run * ways_limbs(&source->ways, words_entry(source, next, left - 1));
    }
    return limbs;
}

/* No word comes to a state with more letters left than its shortest prefix leaves, so those entries
 * stay 0. */
static bool fill_table(Source *source, Error *error)
{
    const Automaton *automaton = words_automaton(source);
    bool ok = ways_start(&source->ways, (source->length + 1) * automaton->count, error);
    size_t steps = 0;
    mpz_t ways;
    mpz_init(ways);
    for (size_t left = 0; ok && left <= source->length; left++)
        for (StateId state = 0; ok && state < automaton->count; state++) {
            const bool finished = left == 0 && automaton->states[state].accepts;
            mpz_set_ui(ways, finished ? 1 : 0);
            if (left > 0 && words_reach(source, state, left))
                steps += ADDITION_STEPS * automaton->letters +
                         add_ways_after(ways, source, state, left, automaton->letters);
            steps += ADDITION_STEPS;
            ok = steps <= MOST_STEPS ||
                 FAIL(error,
                      "needs a table of counts that passes the limit on work; shorten the words");
            ok = ok && ways_append(&source->ways, ways, error);
        }
    mpz_clear(ways);
    return ok;
}

static bool open_words(Source *source, Error *error)
{
    if (!source_set_length(source, source->n, error) ||
        !rules_compile(source->own, source->alphabet.size, source->length, error) ||
        !fill_table(source, error))
        return false;
    counted_measure(source);
    return true;
}

/* The walk's table has the state before each place. */
static void start(Walk *walk)
{
    walk_start_by_place(walk);
    walk->table[0] = words_automaton(walk->source)->start;
}

static void take(Walk *walk, Letter letter)
{
    walk->table[walk->position + 1] =
        automaton_next(words_automaton(walk->source), walk->table[walk->position], letter);
}

static const WalkRules RULES = COUNTED_RULES(start, take);

static void add_below(mpz_t sum, const Walk *walk, Letter letter)
{
    add_ways_after(sum, walk->source, walk->table[walk->position],
                   walk->source->length - walk->position, letter);
}

static void size(mpz_t size, const Source *source)
{
    mpz_set_ui(size, 0);
    ways_add_to(size, &source->ways,
                words_entry(source, words_automaton(source)->start, source->length));
}

StateId words_state_after(const Source *source, const Letter *letters, size_t count)
{
    const Automaton *automaton = words_automaton(source);
    StateId state = automaton->start;
    for (size_t i = 0; i < count; i++)
        state = automaton_next(automaton, state, letters[i]);
    return state;
}

static bool check(const Source *source, const Word *word, Error *error)
{
    const StateId last = words_state_after(source, word->letters, word->length);
    if (words_automaton(source)->states[last].accepts)
        return true;
    rules_explain(source->own, word, error);
    return false;
}

static void *create(void)
{
    return rules_new();
}

static void destroy(void *own)
{
    rules_free(own);
}

static void describe(Text *out, const Source *source)
{
    text_printf(out, "words of %zu letter%s", source->length, plural(source->length));
}

static void write_lowered(Text *out, size_t number)
{
    if (number >= 10)
        write_lowered(out, number / 10);
    unicode_add(out, (int32_t)(U'₀' + number % 10));
}

void words_write_state(Text *out, StateId state)
{
    text_add_char(out, 's');
    write_lowered(out, state - 1);
}

void words_write_entry(Text *out, StateId state, size_t left)
{
    text_add(out, "w(");
    words_write_state(out, state);
    text_printf(out, ",%zu)", left);
}

static void write_recurrence(Text *out, const Source *source)
{
    (void)source;
    text_add(out, "A state is what the rules must remember of a prefix. Add up w, with one letter "
                  "less, over the states that the letters lead to; w(s,0) is 1 if a word may end "
                  "in s.");
}

static void write_skipped(Text *out, const Walk *walk, Letter letter)
{
    const size_t left = walk->source->length - walk->position - 1;
    size_t terms = 0;
    for (Letter smaller = 0; smaller < letter && terms <= TERMS_SHOWN; smaller++) {
        const StateId next =
            automaton_next(words_automaton(walk->source), walk->table[walk->position], smaller);
        if (next == DEAD_STATE)
            continue;
        text_add(out, terms > 0 ? " + " : "");
        terms++;
        if (terms > TERMS_SHOWN)
            text_add(out, "…");
        else
            words_write_entry(out, next, left);
    }
}

static const CountTable TABLE = {
    add_below, "w(s,r) counts the ways to finish from state s with r letters left.",
    write_recurrence, write_skipped};

const Family FAMILY_WORDS = {
    .name = "words",
    .usage = "words:N of ...",
    .summary = "N letters that obey your rules",
    .example = "words:5 of 01 avoid 11",
    .example_word = "10010",
    .share_rule = "a letter's share counts the ways to finish after it",
    .argument = ARGUMENT_RULES,
    .counted = true,
    .table = &TABLE,
    .rules = &RULES,
    .create = create,
    .destroy = destroy,
    .open = open_words,
    .size = size,
    .check = check,
    .describe = describe,
};
