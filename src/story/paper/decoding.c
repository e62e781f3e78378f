/* Equations (18) to (20), and (24) to (30): from a rank back to its word. */
#include "story/paper/decoding.h"

#include "base/integer.h"

const char *say_edge_of(Working *work, Share share, bool next)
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
    add_equation(work, "%s <= %s < %s,  so  x_%zu = %s", say_edge_of(work, share, false),
                 say_true_point(work, at), say_edge_of(work, share, true), at + 1,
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

const char *say_bound_at(Working *work, size_t id, bool upper)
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
        argument = say_bound_at(work, span->parent, upper);
    const char sign = upper ? '+' : '-';
    add_equation(work, "lambda^%c(%zu, %zu) = phi_%zu^%c(%s) = %s", sign, span->level,
                 span->index + 1, trace_bits(trace, id), sign, argument,
                 say_bound_at(work, id, upper));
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
                 say_bound_at(work, tree_first_join(&trace->tree), true));
    fraction_clear(&point);
    fraction_clear(&cut);
}

/* (26): those for the first letter. */
void work_letter_bounds(Working *work)
{
    add_cuts(work, 0);
}

void add_choice(Working *work, size_t at)
{
    const Choice *choice = &work->trace->decoding.choices[at];
    const LetterBox *box = nearby_chosen(&choice->nearby);
    const Trace *trace = work->trace;
    const char *letter = say_letters(work->pen, trace, &box->letter, 1);
    const bool own = box->letter == trace->letters.letters[at] && !choice->straddles;
    add_equation(work, "%s <= %s  and  %s > %s,  so  %s", say_edge_of(work, box->share, false),
                 say_bound_at(work, at, true), say_edge_of(work, box->share, true),
                 say_bound_at(work, at, false),
                 own ? say(work->pen, "x_%zu = %s", at + 1, letter)
                     : say(work->pen, "%s  fits", letter));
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
    add_equation(work, "(%s - %s) ÷ (%s) = %s", say_bound_at(work, tree->spans[id].parent, true),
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
        trace->tree.spans[parent].index + 1, say_bound_at(work, parent, true),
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
                 say_bound_at(work, tree->root, true));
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
                 {"a whole unit", {.kind = DECODER_AS_PRINTED}},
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
