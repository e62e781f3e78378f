/* One term of Cover's sum: the words that a letter skips. */
#include "story/phrases/own_set.h"
#include "story/step/ops.h"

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

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    const size_t at = step->at;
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
    if (trace_is_in(trace, FOR_OWN_SETS)) {
        const char *move = say_move(pen, trace, at);
        narration.meaning = say(pen, "%s %s", move, say_skip_meaning(pen, trace, at));
        narration.gist = move;
        narration.formulas[0] = mpz_sgn(row->skipped) ? narration.formulas[0] : "skipped = 0";
    }
    return narration;
}

static Quantity question(Asking asking)
{
    return is_short(asking.trace->cover[asking.at].matching)
               ? (Quantity){QUANTITY_SKIPPED, asking.at}
               : NO_QUESTION;
}

static void add_fields(Text *out, const Trace *trace, size_t at)
{
    json_add_size(out, "index", at + 1);
    json_add_letters(out, "letter", trace, trace->letters.letters + at, 1);
    json_add_number(out, "skipped", trace->cover[at + 1].skipped, NULL);
    json_add_number(out, "total", trace->cover[at + 1].before, NULL);
}

/* A map of more words has to zoom, and on any map a few words in play are a sliver. */
static Picture map_or_closeup(const Trace *trace, size_t at)
{
    return mpz_cmp_ui(trace->size, 100) <= 0 &&
                   integer_ratio(trace->cover[at].matching, trace->size, 0) >= 0.1
               ? PICTURE_MAP
               : PICTURE_CLOSEUP;
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    const Narration told = tell(pen, trace, step);
    const CoverRow *row = &trace->cover[step->at + 1];
    const char *letter = say_block(pen, trace, step->at, 1);
    const Picture picture = map_or_closeup(trace, step->at);
    if (trace_is_in(trace, FOR_OWN_SETS))
        return ONE_SLIDE(told.title, PICTURE_WAYS, told.formulas[0], told.gist);
    if (mpz_sgn(row->skipped) == 0)
        return ONE_SLIDE(told.title, picture, NULL,
                         say(pen,
                             "No word in play has a letter before %s here.\nSkipped so far: %s.",
                             letter, say_number(pen, row->before)));
    return ONE_SLIDE(
        told.title, picture, NULL,
        say(pen, "Of the %s in play, %s a smaller letter here.\nSkipped so far: %s + %s = %s.",
            say_count(pen, row[-1].matching, "word"),
            mpz_cmp_ui(row->skipped, 1) ? say(pen, "%s have", say_number(pen, row->skipped))
                                        : "one has",
            say_number(pen, row[-1].before), say_number(pen, row->skipped),
            say_number(pen, row->before)));
}

static Slides screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    (void)model;
    if (trace_is_in(trace, FOR_OWN_SETS))
        return show(pen, trace, step);
    const Narration told = tell(pen, trace, step);
    const CoverRow *row = &trace->cover[step->at + 1];
    const bool skips = mpz_sgn(row->skipped) != 0;
    const char *formula = skips ? told.formulas[0] : NULL;
    if (pen_shortened(pen, say_number(pen, row->skipped)))
        return ONE_SLIDE(say(pen, "Letter %zu is %s: the count of words to skip has %zu bits",
                             step->at + 1, say_block(pen, trace, step->at, 1),
                             integer_bits(row->skipped)),
                         PICTURE_MAP, NULL, told.gist);
    if (!skips || !is_countable(row[-1].matching))
        return ONE_SLIDE(told.title, PICTURE_MAP, formula, told.gist);
    return ONE_SLIDE(told.title, PICTURE_MAP, formula,
                     say(pen, "Of %s, %s %s a smaller letter here.",
                         say_words_in_play(pen, trace, step->at),
                         say_inked(pen, MARK_LAMBDA, say_number(pen, row->skipped)),
                         mpz_cmp_ui(row->skipped, 1) == 0 ? "has" : "have"));
}

const StepOps STEP_SKIP_OPS = {
    .tell = tell,
    .show = show,
    .screens = screens,
    .algorithm = ALGORITHM_COUNT,
    .lines = {LINE_SKIP},
    .pictures = {PICTURE_WAYS, PICTURE_DICTIONARY, PICTURE_MAP},
    .details = {PICTURE_CLOSEUP, PICTURE_LISTING},
    .question = question,
    .add_fields = add_fields,
};
