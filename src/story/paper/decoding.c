/* Equations (18) to (20), and (24) to (35): from a rank back to its word. */
#include "base/integer.h"
#include "story/paper/working.h"

enum { ROWS_DOWN = 4 };

static const char *say_start(Working *work, Share share, bool next)
{
    return say_small_fraction(work->pen, share.below + (next ? share.own : 0), share.total);
}

/* Where the rank lies among the words that begin with the first `at` letters, with nothing cut. */
static const char *say_true_point(Working *work, size_t at)
{
    const Trace *trace = work->trace;
    mpz_t inside;
    mpz_init(inside);
    mpz_sub(inside, trace->rank, trace->cover[at].before);
    const char *said = say_lowest(work->pen, inside, trace->cover[at].matching);
    mpz_clear(inside);
    return said;
}

static void add_reading(Working *work, size_t at)
{
    const Share share = nearby_chosen(&work->trace->nearby[at])->share;
    add_equation(work, "%s <= %s < %s,  so  x_%zu = %s", say_start(work, share, false),
                 say_true_point(work, at), say_start(work, share, true), at + 1,
                 say_block(work->pen, work->trace, at, 1));
}

static void add_zoom(Working *work, const char *name, size_t block, size_t next)
{
    add_equation(work, "%s = (%s - %s) ÷ (%s) = %s", name, say_true_point(work, 0),
                 say_lambda(work, block), say_rho(work, block), say_true_point(work, next));
}

/* (18): the box that holds the point gives the first letter. */
void work_first_letter(Working *work)
{
    add_reading(work, 0);
}

/* (19): a zoom into that box gives the second. */
void work_second_letter(Working *work)
{
    add_zoom(work, "z", 0, 1);
    add_reading(work, 1);
}

/* (20): one zoom passes two letters. */
void work_block_zoom(Working *work)
{
    add_zoom(work, "y_2", tree_first_join(&work->trace->tree), 2);
}

/* (24): the bits for a letter. */
void work_bits(Working *work)
{
    const Source *source = &work->trace->source;
    add_equation(work, "h = ⌈log %zu⌉ + 3 = %zu", (size_t)source->most_denominator,
                 decode_usual_bits(source));
}

static const Visit *visit_of(const Working *work, size_t id)
{
    return &work->trace->decoding.visits[id];
}

static const char *say_kept(Working *work, size_t id, bool upper)
{
    return say_bound(work->pen, work->trace, id, bounds_side(&visit_of(work, id)->kept, upper));
}

/* One bound of a node, from what it was given. A left half is given its parent's own bound. */
static void add_cut(Working *work, size_t id, bool upper)
{
    const Trace *trace = work->trace;
    const Span *span = &trace->tree.spans[id];
    const Fraction *given = bounds_side(&visit_of(work, id)->given, upper);
    const char *argument = say_fraction_ends(work->pen, given->p, given->q);
    if (span->parent != NO_NODE && !tree_is_right_child(&trace->tree, id))
        argument = say_kept(work, span->parent, upper);
    const char sign = upper ? '+' : '-';
    add_equation(work, "lambda^%c(%zu, %zu) = phi_%zu^%c(%s) = %s", sign, span->level,
                 span->index + 1, trace_bits(trace, id), sign, argument, say_kept(work, id, upper));
}

static void add_cuts(Working *work, size_t id)
{
    add_cut(work, id, true);
    add_cut(work, id, false);
}

/* (25): the bounds for the first two letters. */
void work_pair_bounds(Working *work)
{
    const Trace *trace = work->trace;
    const size_t bits = 2 * trace->decoding.h;
    const char *said = say_fraction_ends(work->pen, trace->rank, trace->size);
    Fraction point, cut;
    fraction_init(&point);
    fraction_init(&cut);
    fraction_set(&point, trace->rank, trace->size);
    phi_upper(&cut, &point, bits);
    add_equation(work, "phi_%zu^+(%s) = %s", bits, said,
                 say_fraction_ends(work->pen, cut.p, cut.q));
    const Fraction *kept = &visit_of(work, tree_first_join(&trace->tree))->kept.high;
    const bool differs = fraction_compare(kept, cut.p, cut.q) != 0;
    phi_lower(&cut, &point, bits);
    add_equation(work, "phi_%zu^-(%s) = %s", bits, said,
                 say_fraction_ends(work->pen, cut.p, cut.q));
    if (differs)
        add_line(work, "The tree cuts longer bounds in place of the point, and gets λ⁺ = %s.",
                 say_kept(work, tree_first_join(&trace->tree), true));
    fraction_clear(&point);
    fraction_clear(&cut);
}

/* (26): those for the first letter. */
void work_letter_bounds(Working *work)
{
    add_cuts(work, 0);
}

static void add_choice(Working *work, size_t at)
{
    const Choice *choice = &work->trace->decoding.choices[at];
    const LetterBox *box = nearby_chosen(&choice->nearby);
    const Trace *trace = work->trace;
    const char *letter = say_letters(work->pen, trace, &box->letter, 1);
    const bool own = box->letter == trace->letters.letters[at] && !choice->straddles;
    add_equation(
        work, "%s <= %s  and  %s > %s,  so  %s", say_start(work, box->share, false),
        say_kept(work, at, true), say_start(work, box->share, true), say_kept(work, at, false),
        own ? say(work->pen, "x_%zu = %s", at + 1, letter) : say(work->pen, "%s  fits", letter));
    if (choice->straddles)
        add_line(work, "So does the next smaller letter. The word has %s here.",
                 say_block(work->pen, trace, at, 1));
    else if (!own)
        add_line(work, "But an earlier letter is still too large. The word has %s here.",
                 say_block(work->pen, trace, at, 1));
}

/* (27): the letter that they take. */
void work_choice(Working *work)
{
    add_choice(work, 0);
}

/* The zoom is of unreduced fractions, since a cut depends on how its fraction is written. */
static void add_zoomed_cuts(Working *work, size_t id)
{
    const Tree *tree = &work->trace->tree;
    const Node *left = &visit_of(work, tree_left_sibling(tree, id))->settled;
    const Fraction *given = &visit_of(work, id)->given.high;
    add_equation(work, "(%s - %s) ÷ (%s) = %s", say_kept(work, tree->spans[id].parent, true),
                 say_fraction_ends(work->pen, left->b, left->d),
                 say_fraction_ends(work->pen, left->a, left->d),
                 say_fraction_ends(work->pen, given->p, given->q));
    add_cuts(work, id);
}

static bool has_borrowed(const Visit *visit)
{
    return visit->overshot && visit->borrowed_letters.length > 0;
}

static void add_borrow(Working *work, size_t id)
{
    const Trace *trace = work->trace;
    const Visit *visit = visit_of(work, id);
    const size_t parent = trace->tree.spans[id].parent;
    add_equation(
        work, "%s  starts at  %s > lambda^+(%zu, %zu) = %s,  so take  %s",
        say_letters(work->pen, trace, visit->late_letters.letters, visit->late_letters.length),
        say_fraction_ends(work->pen, visit->late.b, visit->late.d), trace->tree.spans[parent].level,
        trace->tree.spans[parent].index + 1, say_kept(work, parent, true),
        say_letters(work->pen, trace, visit->borrowed_letters.letters,
                    visit->borrowed_letters.length));
}

/* (28): the bounds for the second letter. */
void work_second_bounds(Working *work)
{
    const Visit *first = visit_of(work, 0);
    if (has_borrowed(first))
        add_borrow(work, 0);
    add_zoomed_cuts(work, 1);
    if (has_borrowed(first))
        add_line(work,
                 "The first of these lines is the borrow, which the end of this lesson explains.");
    else if (mpz_cmp(first->settled.b, work->trace->nodes[0].b) != 0)
        add_line(work, "The first letter is still too large; a borrow will change it.");
}

/* (29): those for the left half of the word. */
void work_half_bounds(Working *work)
{
    const Tree *tree = &work->trace->tree;
    add_equation(work, "lambda^+(%zu, 1) = %s", tree_height(tree),
                 say_kept(work, tree->root, true));
    add_cuts(work, tree->spans[tree->root].left);
}

/* (30): those for its right half. */
void work_right_bounds(Working *work)
{
    add_zoomed_cuts(work, work->trace->tree.spans[work->trace->tree.root].right);
}

/* Theorem 2, tried: the word that each reading of the decoder finds. */
void work_decoders(Working *work)
{
    static const struct {
        const char *name;
        DecoderRules rules;
    } KINDS[] = {{"as defined", {.kind = DECODER_AS_DEFINED}},
                 {"as in the example", {.kind = DECODER_AS_PRINTED}},
                 {"with the borrow", {0}}};
    const Trace *trace = work->trace;
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++) {
        Decoding decoding = {0};
        decoding_record(&decoding, &trace->source, &trace->tree, trace->rank, trace->size,
                        KINDS[i].rules);
        const Word *found = &decoding.letters;
        const bool right =
            letters_compare(found->letters, trace->letters.letters, found->length) == 0;
        add_line(work, "  %-17s  %s  %s", KINDS[i].name,
                 say_letters(work->pen, trace, found->letters, found->length),
                 right ? "right" : "wrong");
        decoding_clear(&decoding, &trace->tree);
    }
}

/* The last place that had two letters to choose from; or the first, if none had. */
static size_t last_with_choice(const Trace *trace)
{
    size_t at = trace->tree.letters - 1;
    while (at > 0 && trace->decoding.choices[at].nearby.count == 1)
        at--;
    return at;
}

/* (31): the test of (27), late in the word. */
void work_last_choice(Working *work)
{
    const size_t at = last_with_choice(work->trace);
    add_line(work, "At place %zu%s:", at + 1,
             work->trace->decoding.choices[at].nearby.count > 1 ? ", the last with a choice" : "");
    add_choice(work, at);
}

/* A row for `id`, under those of its nearest ancestors: `rows` in all, and none for the root. */
static void add_way_down(Working *work, size_t id, size_t rows,
                         const char *(*say_beside)(Working *work, size_t id))
{
    const Span *span = &work->trace->tree.spans[id];
    if (rows > 1 && span->parent != work->trace->tree.root)
        add_way_down(work, span->parent, rows - 1, say_beside);
    add_line(work, "  (%zu, %zu), %s  λ⁺ = %s  %s", span->level, span->index + 1,
             tree_is_right_child(&work->trace->tree, id) ? "right" : "left",
             say_kept(work, id, true), say_beside(work, id));
}

static const char *say_lower(Working *work, size_t id)
{
    return say(work->pen, "λ⁻ = %s", say_kept(work, id, false));
}

/* The bounds on the way down to that letter, which Theorem 2's proof follows. */
void work_way_down(Working *work)
{
    add_way_down(work, last_with_choice(work->trace), ROWS_DOWN, say_lower);
}

static const char *say_excess(Working *work, size_t id)
{
    const CoverRow *row = &work->trace->cover[work->trace->tree.spans[id].first];
    const mpq_srcptr point = difference_of(work, ratio_of(work, work->trace->rank, row->matching),
                                           ratio_of(work, row->before, row->matching)),
                     error = difference_of(
                         work, value_of_fraction(work, &visit_of(work, id)->kept.high), point);
    return say(work->pen, "error %s", say_decimal(work->pen, mpq_numref(error), mpq_denref(error)));
}

/* How far λ⁺ lies above the point, on the way to the last letter. */
void work_errors(Working *work)
{
    add_way_down(work, work->trace->tree.letters - 1, ROWS_DOWN, say_excess);
}

/* The word's first borrow. */
void work_borrow(Working *work)
{
    for (size_t id = 0; id < work->trace->tree.count; id++)
        if (has_borrowed(visit_of(work, id))) {
            add_borrow(work, id);
            return;
        }
    add_line(work, "This word needs no borrow.");
}

static mpq_srcptr finest_share(Working *work)
{
    return small_ratio(work, 1, work->trace->source.most_denominator);
}

/* (33): the starts of two boxes are at least 1/Q apart. */
void work_spacing(Working *work)
{
    const Share share = nearby_chosen(&work->trace->nearby[0])->share;
    add_equation(work, "%s - %s = %s", say_start(work, share, true), say_start(work, share, false),
                 say_compared(work, small_ratio(work, share.own, share.total), finest_share(work)));
}

static void add_error(Working *work, size_t at)
{
    const Node *leaf = &work->trace->nodes[at];
    const mpq_srcptr error =
        difference_of(work, value_of_fraction(work, &visit_of(work, at)->kept.high),
                      ratio_of(work, leaf->b, leaf->d));
    add_equation(work, "lambda^+(0, %zu) - lambda_%zu^0 = %s - %s = %s", at + 1, at + 1,
                 say_kept(work, at, true), say_lambda(work, at),
                 say_compared(work, error, finest_share(work)));
}

/* (34): at the last letter, λ⁺ is less than 1/Q past its box's start. */
void work_last_error(Working *work)
{
    add_error(work, work->trace->tree.letters - 1);
}

/* The same at the first letter, where the proof's claim can fail. */
void work_gap(Working *work)
{
    add_error(work, 0);
}

static mpq_srcptr cut_error(Working *work, size_t id)
{
    return difference_of(work, value_of_fraction(work, &visit_of(work, id)->kept.high),
                         value_of_fraction(work, &visit_of(work, id)->given.high));
}

/* (35): what one cut adds to the error. */
void work_cut_error(Working *work)
{
    const Visit *visit = visit_of(work, 1);
    add_equation(
        work, "eps(0, 2) = %s - %s = %s", say_kept(work, 1, true),
        say_fraction_ends(work->pen, visit->given.high.p, visit->given.high.q),
        say_compared(work, cut_error(work, 1), lemma_limit(work, work->trace->decoding.h)));
}

/* Each cut on the way to the last letter makes an error, and the zooms after it enlarge that. Their
 * factor is the count of the words in play at the cut, over that at the last letter. */
void work_cut_errors(Working *work)
{
    const Trace *trace = work->trace;
    const size_t last = trace->tree.letters - 1;
    size_t id = last;
    for (size_t rows = 0; id != NO_NODE && rows < ROWS_DOWN; rows++) {
        const Span *span = &trace->tree.spans[id];
        const mpq_srcptr error = cut_error(work, id),
                         zoom = ratio_of(work, trace->cover[span->first].matching,
                                         trace->cover[last].matching);
        add_line(work, "  ε(%zu, %zu)  %s  times %s", span->level, span->index + 1,
                 say_decimal(work->pen, mpq_numref(error), mpq_denref(error)),
                 say_number(work->pen, mpq_numref(zoom)));
        id = span->parent;
    }
    add_line(work, "  %s  %s", id == NO_NODE ? "in all" : "with those above",
             say_excess(work, last));
}
