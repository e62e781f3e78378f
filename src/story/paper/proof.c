/* Theorem 2's proof, (31) to (35): how far λ⁺ can lie above the point. */
#include "base/integer.h"
#include "story/paper/decoding.h"

enum { ROWS_DOWN = 4 };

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
             say_bound_at(work, id, true), say_beside(work, id));
}

static const char *say_lower(Working *work, size_t id)
{
    return say(work->pen, "λ⁻ = %s", say_bound_at(work, id, false));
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

static mpq_srcptr finest_share(Working *work)
{
    return small_ratio(work, 1, work->trace->source.most_denominator);
}

/* (33): the starts of two boxes are at least 1/Q apart. */
void work_spacing(Working *work)
{
    const Share share = nearby_chosen(&work->trace->nearby[0])->share;
    add_equation(work, "%s - %s = %s", say_edge_of(work, share, true),
                 say_edge_of(work, share, false),
                 say_compared(work, small_ratio(work, share.own, share.total), finest_share(work)));
}

static void add_error(Working *work, size_t at)
{
    const Node *leaf = &work->trace->nodes[at];
    const mpq_srcptr error =
        difference_of(work, value_of_fraction(work, &visit_of(work, at)->kept.high),
                      ratio_of(work, leaf->b, leaf->d));
    add_equation(work, "lambda^+(0, %zu) - lambda_%zu^0 = %s - %s = %s", at + 1, at + 1,
                 say_bound_at(work, at, true), say_lambda(work, at),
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
        work, "eps(0, 2) = %s - %s = %s", say_bound_at(work, 1, true),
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
