/* The words of the Count view: Cover's sum. */
#include "narration/narration.h"
#include "source/walk.h"

enum { TERMS_SHOWN = 6, TERM_DIGITS = 8 };

static Narration intro(Pen *pen, const Trace *trace)
{
    const char *set = source_is_set(&trace->source)
                          ? say(pen, " Here %s is spelled with a letter for each %s.",
                                say_word(pen, trace), trace->source.family->set->place)
                          : say_filling(trace);
    const char *table = say_count_table(pen, trace);
    return (Narration){
        .title = "Count: find the word's place in the dictionary",
        .equation = "(4)",
        .meaning =
            say(pen,
                "Imagine a dictionary of %s. The rank of %s is the number of words before it. "
                "%s each letter, count and "
                "skip the words that agree so far but go on with a smaller letter.%s%s",
                say_source_in_words(pen, trace), say_word(pen, trace),
                trace->source.family->counted ? "At" : "No list is needed to find it: at", set,
                table ? say(pen, " %s", table) : ""),
        .gist = say(pen, "The rank of %s is the number of words before it.",
                    say_word_and_letters(pen, trace)),
    };
}

static const char *say_skip_meaning(Pen *pen, const Trace *trace, size_t at)
{
    const CoverRow *row = &trace->cover[at + 1];
    const char *letter = say_block(pen, trace, at, 1), *in_play = say_words_in_play(pen, trace, at);
    const char *verb = at ? "go on" : "begin", *singular = at ? "goes on" : "begins";
    const char *staying = say(pen, "%s with %s, and stay%s in play",
                              mpz_cmp_ui(row->matching, 1) == 0
                                  ? say(pen, "One %s", singular)
                                  : say(pen, "%s %s", say_number(pen, row->matching), verb),
                              letter, mpz_cmp_ui(row->matching, 1) == 0 ? "s" : "");
    if (mpz_sgn(row->skipped) == 0)
        return say(pen, "Of %s, none %s with a letter before %s. %s.", in_play, singular, letter,
                   staying);
    const bool one = mpz_cmp_ui(row->skipped, 1) == 0;
    return say(pen, "Of %s, %s %s with a letter before %s, so %s earlier in the dictionary. %s.",
               in_play, say_number(pen, row->skipped), one ? singular : verb, letter,
               one ? "it comes" : "they come", staying);
}

static const char *say_table_lookup(Pen *pen, const Trace *trace, size_t at)
{
    Walk walk;
    Text lookup = {0};
    walk_init(&walk, &trace->source);
    for (size_t i = 0; i < at; i++)
        walk_push(&walk, trace->letters.letters[i]);
    trace->source.family->table->write_skipped(&lookup, &walk, trace->letters.letters[at]);
    walk_clear(&walk);
    return pen_keep(pen, &lookup);
}

static Narration skip(Pen *pen, const Trace *trace, size_t at)
{
    const CoverRow *before = &trace->cover[at], *row = &trace->cover[at + 1];
    Narration narration = {
        .title = say(pen, "Letter %zu is %s: skip %s", at + 1, say_block(pen, trace, at, 1),
                     mpz_sgn(row->skipped) ? say_count(pen, row->skipped, "word") : "nothing"),
        .equation = "(4)",
        .formulas = {say(pen, "skipped = %s · %s = %s", say_number(pen, before->matching),
                         say_inked_part(pen, trace, at, PART_LAMBDA),
                         say_number(pen, row->skipped)),
                     say(pen, "total = %s + %s = %s", say_number(pen, before->before),
                         say_number(pen, row->skipped), say_number(pen, row->before))},
        .meaning = say_skip_meaning(pen, trace, at),
        .gist = mpz_sgn(row->skipped) ? "The words with a smaller letter here all come earlier."
                                      : "No word in play has a smaller letter here.",
    };
    /* Where the share is itself a count, multiplying by it would explain nothing. */
    const CountTable *table = trace->source.family->table;
    if (table && mpz_sgn(row->skipped) != 0) {
        narration.formulas[0] = say(pen, "skipped = %s = %s", say_table_lookup(pen, trace, at),
                                    say_number(pen, row->skipped));
        narration.meaning = say(pen, "%s %s", narration.meaning, table->entry);
        narration.gist = table->entry;
    }
    return narration;
}

/* "20 + 1 = ", or nothing where there is no sum worth showing. */
static const char *say_terms(Pen *pen, const Trace *trace)
{
    Text sum = {0};
    size_t terms = 0;
    for (size_t i = 1; i <= trace->tree.letters && terms <= TERMS_SHOWN; i++)
        if (mpz_sgn(trace->cover[i].skipped) != 0)
            text_printf(&sum, "%s%s", terms++ ? " + " : "",
                        say_number(pen, trace->cover[i].skipped));
    const char *all = pen_keep(pen, &sum);
    if (terms > TERMS_SHOWN || mpz_sizeinbase(trace->rank, 10) > TERM_DIGITS)
        return "all the words skipped = ";
    return terms > 1 ? say(pen, "%s = ", all) : "";
}

static Narration result(Pen *pen, const Trace *trace)
{
    return (Narration){
        .title = "The words skipped add up to the rank",
        .equation = "(4)",
        .formulas = {say(pen, "rank = %s%s", say_terms(pen, trace), say_number(pen, trace->rank))},
        .meaning =
            say(pen,
                "So %s has %s. Its code is the rank in %s%s. In a long word, every letter "
                "costs arithmetic on numbers as long as the rank. The brackets get the same rank "
                "mostly from short numbers.",
                say_word(pen, trace), say_rank(pen, trace),
                say_size(pen, code_bits(trace->size), "bit"),
                code_bits(trace->size) ? say(pen, ", %s", say_code(pen, trace)) : ""),
        .gist = say_outcome(pen, trace),
    };
}

Narration narrate_count(Pen *pen, const Trace *trace, const Step *step)
{
    if (step->kind == STEP_SKIP)
        return skip(pen, trace, step->at);
    return step->kind == STEP_INTRO ? intro(pen, trace) : result(pen, trace);
}
