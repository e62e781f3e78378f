/* The words of the Encode view: leaves, joins and the root. */
#include "narration/narration.h"

static Narration intro(Pen *pen, const Trace *trace)
{
    return (Narration){
        .title = "Encode: the rank from a tree of short fractions",
        .equation = "(10)",
        .meaning =
            say(pen,
                "Lay the %s side by side on the line from 0 to 1. Words that begin alike then fill "
                "one slice of it: ρ is the slice's width and λ is where it starts. Give "
                "each letter its ρ and λ, then join neighbours in pairs, level by level. The "
                "slice at the top is the word's own, and its λ gives the rank.",
                say_count(pen, trace->size, "word")),
        .gist = "Words that begin alike fill a slice of the line: ρ is its width and λ its start.",
    };
}

/* What a node's ρ and λ say about the words. */
static const char *say_node_meaning(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    const Node *node = &trace->nodes[id];
    const mpz_srcptr same = trace->cover[span->first + span->count].matching;
    mpz_t earlier;
    mpz_init(earlier);
    trace_words_before(earlier, trace, id);
    const char *before =
        mpz_sgn(earlier) == 0
            ? "None comes earlier in the dictionary."
            : say(pen, "The share %s comes earlier in the dictionary: %s.",
                  say_lowest(pen, node->b, node->d), say_count(pen, earlier, "word"));
    mpz_clear(earlier);
    const char *block = say_block(pen, trace, span->first, span->count),
               *verb = span->first ? "goes on" : "begins";
    if (mpz_cmp(node->a, node->d) == 0)
        return say(pen, "There is no choice here: every word in play %s with %s.", verb, block);
    return say(pen, "Of %s, the share %s %s with %s: %s. %s",
               say_words_in_play(pen, trace, span->first), say_lowest(pen, node->a, node->d), verb,
               block, say_count(pen, same, "word"), before);
}

static Narration leaf(Pen *pen, const Trace *trace, size_t id)
{
    const char *letter = say_block(pen, trace, id, 1);
    const char *given = id ? say(pen, " after %s", say_block(pen, trace, 0, id)) : "";
    return (Narration){
        .title = say(pen, "Letter %zu is %s: find its slice", id + 1, letter),
        .equation = "(11)",
        .formulas = {say(pen, "%s = P, the share of %s%s = %s", say_name(pen, "ρ", trace, id),
                         letter, given, say_inked_part(pen, trace, id, PART_RHO)),
                     say(pen, "%s = q, the share of the smaller letters = %s",
                         say_name(pen, "λ", trace, id),
                         say_inked_part(pen, trace, id, PART_LAMBDA))},
        .meaning = say_node_meaning(pen, trace, id),
        .gist = trace->nearby[id].count == 1
                    ? say(pen, "Only %s can come here, so its slice is the whole line.", letter)
                : mpz_sgn(trace->nodes[id].b) == 0
                    ? say(pen, "No smaller letter can come here, so the slice of %s starts at 0.",
                          letter)
                    : say(pen, "The slice of %s comes after those of all smaller letters.", letter),
    };
}

static Narration join(Pen *pen, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    const size_t left = span->left, right = span->right;
    const Node *node = &trace->nodes[id];
    const char *left_name = say_name(pen, "ρ", trace, left),
               *left_rho = say_inked_part(pen, trace, left, PART_RHO);
    const bool rose = trace->tree.spans[right].level + 1 < span->level;
    return (Narration){
        .title = say(pen, "Join %s with %s", say_places(pen, trace, left),
                     say_places(pen, trace, right)),
        .equation = "(12)",
        .formulas = {say(pen, "%s = %s·%s = %s · %s = %s", say_name(pen, "ρ", trace, id), left_name,
                         say_name(pen, "ρ", trace, right), left_rho,
                         say_inked_part(pen, trace, right, PART_RHO),
                         say_result(pen, node->a, node->d)),
                     say(pen, "%s = %s + %s·%s = %s + %s · %s = %s", say_name(pen, "λ", trace, id),
                         say_name(pen, "λ", trace, left), left_name,
                         say_name(pen, "λ", trace, right),
                         say_inked_part(pen, trace, left, PART_LAMBDA), left_rho,
                         say_inked_part(pen, trace, right, PART_LAMBDA),
                         say_result(pen, node->b, node->d))},
        .meaning = say(pen, "%s%s", say_node_meaning(pen, trace, id),
                       rose ? " The right block had no partner below, and rose unchanged." : ""),
        .gist = "The right block divides the left block's slice, so the left width scales it.",
    };
}

static Narration result(Pen *pen, const Trace *trace)
{
    const size_t root = trace->tree.root;
    return (Narration){
        .title = "Read the rank from the top of the tree",
        .equation = "(13)",
        .formulas = {say(pen, "rank = |S|·%s = %s · %s = %s", say_name(pen, "λ", trace, root),
                         say_number(pen, trace->size),
                         say_inked_part(pen, trace, root, PART_LAMBDA),
                         say_number(pen, trace->rank))},
        .meaning = say(pen,
                       "Each of the |S| words has a slice 1/|S| wide, so |S|·λ of them fit before "
                       "this one. %s",
                       say_outcome(pen, trace)),
        .gist = say_outcome(pen, trace),
    };
}

Narration narrate_encode(Pen *pen, const Trace *trace, const Step *step)
{
    if (step->kind == STEP_NODE)
        return (step->at < trace->tree.letters ? leaf : join)(pen, trace, step->at);
    return step->kind == STEP_INTRO ? intro(pen, trace) : result(pen, trace);
}
