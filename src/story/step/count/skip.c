/* One term of Cover's sum: the words that a letter skips. */
#include "story/phrases/own_set.h"
#include "story/step/ops.h"

static bool is_one(const mpz_t count)
{
    return mpz_cmp_ui(count, 1) == 0;
}

static const char *say_earlier(Pen *pen, const Trace *trace, size_t at)
{
    const mpz_srcptr skipped = trace->cover[at + 1].skipped;
    const char *letter = say_block(pen, trace, at, 1);
    if (mpz_sgn(skipped) == 0)
        return say(pen, "none %s with a letter before %s", verb_at(at, true), letter);
    return say(pen, "%s %s with a letter before %s, so %s earlier in the dictionary",
               say_number(pen, skipped), verb_at(at, is_one(skipped)), letter,
               is_one(skipped) ? "it comes" : "they come");
}

static const char *say_staying(Pen *pen, const Trace *trace, size_t at)
{
    const mpz_srcptr matching = trace->cover[at + 1].matching;
    const char *letter = say_block(pen, trace, at, 1);
    if (is_one(matching))
        return say(pen, "One %s with %s, and stays in play", verb_at(at, true), letter);
    return say(pen, "%s %s with %s, and stay in play", say_number(pen, matching),
               verb_at(at, false), letter);
}

static const char *say_skip_meaning(Pen *pen, const Trace *trace, size_t at)
{
    return say(pen, "Of %s, %s. %s.", say_words_in_play(pen, trace, at),
               say_earlier(pen, trace, at), say_staying(pen, trace, at));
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
    if (!is_short(asking.trace->cover[asking.at].matching))
        return NO_QUESTION;
    return (Quantity){QUANTITY_SKIPPED, asking.at};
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
    const bool small_map = mpz_cmp_ui(trace->size, 100) <= 0;
    const bool wide_box = integer_ratio(trace->cover[at].matching, trace->size, 0) >= 0.1;
    return small_map && wide_box ? PICTURE_MAP : PICTURE_CLOSEUP;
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
    const char *skipped = say_number(pen, row->skipped),
               *have = is_one(row->skipped) ? "one has" : say(pen, "%s have", skipped);
    return ONE_SLIDE(
        told.title, picture, NULL,
        say(pen, "Of the %s in play, %s a smaller letter here.\nSkipped so far: %s + %s = %s.",
            say_count(pen, row[-1].matching, "word"), have, say_number(pen, row[-1].before),
            skipped, say_number(pen, row->before)));
}

/* "left = 35 · 3/7 = 15". A source with a table looks its counts up, and multiplies nothing. */
static const char *say_left(Pen *pen, const Trace *trace, size_t at)
{
    const char *left = say_inked(pen, MARK_RHO, say_number(pen, trace->cover[at + 1].matching));
    if (trace->source.family->counted)
        return say(pen, "left = %s", left);
    return say(pen, "left = %s · %s = %s", say_number(pen, trace->cover[at].matching),
               say_inked_part(pen, trace, at, PART_RHO), left);
}

static const char *say_split(Pen *pen, const Trace *trace, size_t at)
{
    const CoverRow *row = &trace->cover[at + 1];
    const char *smaller = "none has";
    if (mpz_sgn(row->skipped) != 0)
        smaller = say(pen, "%s %s", say_inked(pen, MARK_LAMBDA, say_number(pen, row->skipped)),
                      is_one(row->skipped) ? "has" : "have");
    if (at == 0 && source_uses_up_letters(&trace->source))
        return say(pen,
                   "Of the %zu letters, %s %s %s, so that share of the words begins with it.\nOf "
                   "%s, %s a smaller letter here.",
                   trace->tree.letters, say_number(pen, trace->nodes[0].a),
                   is_one(trace->nodes[0].a) ? "is" : "are", say_block(pen, trace, 0, 1),
                   say_words_in_play(pen, trace, at), smaller);
    return say(pen, "Of %s, %s a smaller letter here,\nand %s %s with %s.",
               say_words_in_play(pen, trace, at), smaller,
               say_inked(pen, MARK_RHO, say_number(pen, row->matching)),
               verb_at(at, is_one(row->matching)), say_block(pen, trace, at, 1));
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
    if (!is_countable(row[-1].matching))
        return ONE_SLIDE(told.title, PICTURE_MAP, formula, told.gist);
    const char *left = say_left(pen, trace, step->at);
    return ONE_SLIDE(told.title, PICTURE_MAP, skips ? say(pen, "%s\n%s", formula, left) : left,
                     say_split(pen, trace, step->at));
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
