/* The usual slips in counting, encoding and costing, and the misunderstanding behind each. */
#include "story/question/slips.h"

#include "base/integer.h"

/* Of one letter, whose orders a student may forget to divide by. */
enum { MOST_COPIES = 6 };

static Number in_play(Slips *slips)
{
    return slips->at ? VALUE(MATCHING, slips->at - 1) : VALUE(SIZE, 0);
}

void slips_of_skipped(Slips *slips)
{
    const size_t at = slips->at;
    const Number all = in_play(slips), matching = VALUE(MATCHING, at), skipped = VALUE(SKIPPED, at),
                 share = VALUE(LAMBDA, at);
    slip(slips, matching,
         "Those are the words that go on with this very letter. Count the ones with a smaller "
         "letter.");
    slip(slips, all,
         "Those are all the words in play. Only the ones with a smaller letter here are skipped.");
    slip(slips, share,
         "That is the share of the smaller letters. Multiply it by the number of words in play.");
    slip(slips, TIMES(share, VALUE(SIZE, 0)),
         "That is the share of all the words. Take it of those that are still in play.");
    slip(slips, PLUS(skipped, matching),
         "You skipped the words with this very letter too. They stay in play.");
    slip(slips, MINUS(MINUS(all, skipped), matching),
         "Those have a larger letter here, so they come later. Count the ones with a smaller "
         "letter.");
    slip(slips, slip_integer(slips, slips->trace->cover[at + 1].before),
         "That is the total so far. Give the words that this one letter skips.");
    slip(slips, VALUE(NUMERATOR, at),
         "You counted letters, not words. Take their share of the words in play.");
    slip_above(slips, all, "That is more than the words in play.");
}

void slips_of_matching(Slips *slips)
{
    const size_t at = slips->at;
    const Number all = in_play(slips);
    slip(slips, MINUS(all, VALUE(MATCHING, at)),
         "Those go on with another letter. Count the ones with this letter.");
    slip(slips, all, "Those were in play before this letter. Only a share of them go on with it.");
    slip(slips, VALUE(RHO, at), "That is the share. Multiply it by the number of words in play.");
    slip(slips, VALUE(SKIPPED, at),
         "Those are the words that are skipped. Count the ones that stay.");
    slip(slips, OVER(all, WHOLE(slips->trace->source.alphabet.size)),
         "The letters are not equally likely: each has the share of its copies that are left.");
    slip_above(slips, all, "That is more than the words that were in play.");
}

/* These are for rearrangements alone. */
static void add_slips_of_copies(Slips *slips, Number size)
{
    mpz_t count;
    mpz_init(count);
    mpz_fac_ui(count, slips->trace->source.length);
    slip(slips, slip_integer(slips, count),
         "That tells equal letters apart. Swapping them changes nothing, so divide by the orders "
         "of each letter's copies.");
    mpz_clear(count);
    unsigned long orders = 1;
    for (unsigned long copies = 2; copies <= MOST_COPIES; copies++) {
        orders *= copies;
        slip(slips, TIMES(size, WHOLE(orders)),
             say(slips->pen,
                 "That counts each word %lu times. Divide by the orders of the copies of EVERY "
                 "letter.",
                 orders));
    }
}

void slips_of_size(Slips *slips)
{
    const Source *source = &slips->trace->source;
    mpz_t count;
    mpz_init(count);
    const Number size = VALUE(SIZE, 0);
    mpz_ui_pow_ui(count, source->alphabet.size, source->length);
    slip(slips, slip_integer(slips, count),
         "That counts every word of this length. Count only those that belong to the set.");
    if (source->family == &FAMILY_ANAGRAM || source->family == &FAMILY_BINARY)
        add_slips_of_copies(slips, size);
    slip(slips, MINUS(size, WHOLE(1)),
         "That is the largest rank. Ranks start at 0, so there is one more word.");
    mpz_clear(count);
}

void slips_of_rank(Slips *slips)
{
    const size_t root = slips->trace->tree.root;
    const Number rank = VALUE(RANK, 0), size = VALUE(SIZE, 0);
    slip(slips, PLUS(rank, WHOLE(1)),
         "That is the position, counted from 1. The rank is the number of words before, so it "
         "counts from 0.");
    slip(slips, MINUS(rank, WHOLE(1)),
         "One too few. The words before it are the rank already; take nothing off.");
    slip(
        slips, VALUE(LAMBDA, root),
        "That is λ, the share of the words that come earlier. Multiply it by the number of words.");
    slip(slips, VALUE(NUMERATOR, root),
         "That is the numerator of λ. The rank is λ times the number of words.");
    slip(slips, MINUS(MINUS(size, rank), WHOLE(1)),
         "That many words come after it. Count those before it, with a smaller letter.");
    slip_above(slips, MINUS(size, slip_small(slips, 1, 2)),
               "That is too large: a rank is less than the number of words.");
}

void slips_of_code(Slips *slips)
{
    const Trace *trace = slips->trace;
    Text bare = {0}, next = {0};
    mpz_t position;
    mpz_init(position);
    mpz_add_ui(position, trace->rank, 1);
    text_add_bits(&bare, trace->rank, 1);
    text_add_bits(&next, position, code_bits(trace->size));
    replies_add_text(
        slips->replies, pen_keep(slips->pen, &bare), false,
        "The rank is right. Every code of a source is equally long, so put zeros before it.");
    replies_add_text(slips->replies, pen_keep(slips->pen, &next), false,
                     "That is the position, counted from 1. Ranks count from 0.");
    replies_add_text(slips->replies, say_number(slips->pen, trace->rank), false,
                     "That is the rank. Now write it in binary.");
    mpz_clear(position);
}

void slips_of_code_bits(Slips *slips)
{
    const Number bits = VALUE(CODE_BITS, 0);
    slip(slips, MINUS(bits, WHOLE(1)), "So few bits cannot write all the ranks. Round up.");
    slip(slips, VALUE(LENGTH, 0),
         "That is the word's own length. Its rank needs only bits enough to number the words.");
    slip(slips, PLUS(bits, WHOLE(1)),
         "That would do, but one bit fewer can still write every rank.");
    slip(slips, VALUE(SIZE, 0),
         "That is the number of words. Each further bit doubles how many you can number.");
}

static void add_first_place_slip(Slips *slips, NodePart part)
{
    Walk walk;
    walk_init(&walk, &slips->trace->source);
    const Share share = walk_share(&walk, slips->trace->letters.letters[slips->at]);
    walk_clear(&walk);
    const uint64_t p = part == PART_RHO ? share.own : share.below;
    const char *reason = "But this place has shares of its own.";
    if (source_uses_up_letters(&slips->trace->source))
        reason = "But the letters before this one are used up.";
    slip(slips, slip_small(slips, (long)p, (long)share.total),
         say(slips->pen, "That would be right at the first place. %s", reason));
}

static void add_letters_left_slips(Slips *slips, long p)
{
    const long d = mpz_get_si(slips->trace->nodes[slips->at].d);
    slip(slips, slip_small(slips, p, (long)slips->trace->tree.letters),
         "The denominator is the letters that are left, not the whole word.");
    slip(slips, slip_small(slips, p, d - 1),
         "This letter is itself among the letters that are left: count it too.");
    slip(slips, slip_small(slips, p - 1, d - 1),
         "You crossed out this letter too. Cross out only those before it.");
    slip(slips, slip_small(slips, p, d + 1),
         "The letters before this one are used up. Count only those that are left.");
    slip(slips, slip_small(slips, p + 1, d + 1),
         "The letters before this one are used up. Count only those that are left.");
}

static void add_leaf_slips(Slips *slips, mpz_srcptr part, mpz_srcptr words)
{
    const Number count = slip_integer(slips, words);
    if (slips->at > 0)
        slip(slips, OVER(count, VALUE(SIZE, 0)),
             "That is a share of all the words. Take it among the words that agree before this "
             "letter.");
    if (source_uses_up_letters(&slips->trace->source))
        add_letters_left_slips(slips, mpz_get_si(part));
    slip(slips, count,
         "That is a number of words. Give their share of the words in play, as a fraction.");
}

void slips_of_rho(Slips *slips)
{
    const Trace *trace = slips->trace;
    const Span *span = &trace->tree.spans[slips->at];
    slip(slips, VALUE(LAMBDA, slips->at), "That is λ, where the box starts. ρ is its width.");
    if (span->count == 1) {
        slip(slips, MINUS(WHOLE(1), VALUE(RHO, slips->at)),
             "That is the share of the other letters. ρ is this letter's own.");
        const char *unequal = "The letters do not all have the same share here.";
        if (source_uses_up_letters(&trace->source))
            unequal = "The letters are not equally likely: count how many of this one are left.";
        slip(slips, slip_small(slips, 1, (long)trace->source.alphabet.size), unequal);
        add_first_place_slip(slips, PART_RHO);
        add_leaf_slips(slips, trace->nodes[slips->at].a, trace->cover[slips->at + 1].matching);
    } else {
        const Number left = VALUE(RHO, span->left), right = VALUE(RHO, span->right);
        slip(slips, PLUS(left, right),
             "You added the widths. The right box is a part OF the left one, so multiply.");
        slip(slips, left,
             "That is the left block's width. The right block keeps only its own share of it.");
        slip(slips, right, "That is the width inside the left box. Scale it by the left ρ.");
    }
    slip_above(slips, WHOLE(1), "A share is at most 1.");
}

static void add_join_slips(Slips *slips, const Span *span)
{
    const Number start = VALUE(LAMBDA, span->left), width = VALUE(RHO, span->left),
                 inner = VALUE(LAMBDA, span->right), inner_width = VALUE(RHO, span->right);
    slip(slips, VALUE(PRINTED_LAMBDA, slips->at),
         "You scaled by ρ of the right block, as the paper misprints it. The right block divides "
         "the LEFT box, so use the left ρ.");
    slip(slips, VALUE(RHO, slips->at), "That is ρ, the box's width. λ is where the box starts.");
    slip(slips, PLUS(start, inner),
         "You added the two λ. The right one is measured inside the left box, so scale it first.");
    const Node *nodes = slips->trace->nodes;
    const mpz_srcptr below = nodes[span->left].d;
    slip(slips, PLUS(start, slip_ratio(slips, nodes[span->right].b, below)),
         "You added the numerators. The right λ has its own denominator, and must be scaled by the "
         "left ρ.");
    slip(slips, TIMES(width, inner),
         "That is the way from the start of the left box. Add that start, the left λ.");
    slip(slips, start,
         "That is where the left box starts. The right block starts further into it.");
    slip(slips, TIMES(start, inner),
         "Widths multiply, but starts do not: left λ + left ρ · right λ.");
    slip(slips, PLUS(start, TIMES(start, inner)),
         "You scaled by the left λ. Scale by the left width, ρ.");
    slip(slips, PLUS(TIMES(start, inner_width), inner),
         "That is the rule for whole numbers. For shares, the LEFT ρ shrinks the RIGHT λ.");
    slip(slips, PLUS(inner, TIMES(inner_width, start)),
         "You swapped the blocks. The right one lies inside the left one.");
    slip(slips, TIMES(PLUS(start, width), inner),
         "Multiply first, and then add: left λ + (left ρ · right λ).");
}

void slips_of_lambda(Slips *slips)
{
    const Trace *trace = slips->trace;
    const Span *span = &trace->tree.spans[slips->at];
    const Number end = PLUS(VALUE(LAMBDA, slips->at), VALUE(RHO, slips->at));
    if (span->count > 1)
        add_join_slips(slips, span);
    slip(slips, VALUE(RHO, slips->at), "That is ρ, the box's width. λ is where the box starts.");
    slip(slips, end, "That is where the box ends. It starts after the smaller letters alone.");
    if (span->count == 1) {
        slip(slips, MINUS(WHOLE(1), end),
             "That is the share of the larger letters. The smaller ones come first.");
        add_first_place_slip(slips, PART_LAMBDA);
        add_leaf_slips(slips, trace->nodes[slips->at].b, trace->cover[slips->at + 1].skipped);
    }
    slip_above(slips, WHOLE(1), "A share is at most 1.");
}

void slips_of_numerator(Slips *slips)
{
    const Span *span = &slips->trace->tree.spans[slips->at];
    if (span->count == 1 || trace_has_dictionary(slips->trace))
        return;
    const Number left = VALUE(NUMERATOR, span->left), right = VALUE(NUMERATOR, span->right),
                 weight = VALUE(DENOMINATOR, span->right), point = VALUE(DENOMINATOR, 0);
    slip(slips, PLUS(left, right),
         "You added the values. First move the left one up, by the right block's weight.");
    slip(slips, PLUS(left, TIMES(right, VALUE(DENOMINATOR, span->left))),
         "You moved the right block. The highest power comes first, so move the left one.");
    slip(slips, PLUS(TIMES(left, point), right),
         "That moves the left block by one place. It must pass the whole right block: use its W.");
    slip(slips, PLUS(TIMES(left, WHOLE(10)), right),
         "The base is not 10 here. Use the right block's W.");
    slip(slips, TIMES(left, weight), "Now add the right block's value.");
    slip(slips, MINUS(TIMES(left, weight), right), "Mind the sign of the right block's value.");
    slip(slips, PLUS(TIMES(left, VALUE(DENOMINATOR, slips->at)), right),
         "That is the weight of both blocks. Use the right block's alone.");
}

void slips_of_product(Slips *slips)
{
    const JoinCost *join = &slips->trace->costs[SCHEME_HORNER].joins[slips->at];
    slip(slips, WHOLE(join->left_bits + join->right_bits),
         "That is the length of the result. Every bit of one number meets every bit of the other: "
         "multiply.");
    slip(slips, WHOLE(join->left_bits),
         "That is what an addition would cost. A multiplication makes one such pass for each bit "
         "of the shorter number.");
    slip(slips, VALUE(JOIN_COST, slips->at),
         "That is the whole join. Give the one multiplication.");
    slip(slips, WHOLE(join->left_bits * join->left_bits),
         "The two numbers differ in length: multiply one length by the other.");
}

void slips_of_join_cost(Slips *slips)
{
    const Number product = VALUE(PRODUCT, slips->at);
    slip(slips, product, "That is one multiplication. Add the join's other operations.");
    slip(slips, TIMES(product, WHOLE(4)),
         "The four multiplications are not alike: the numerators are shorter than the "
         "denominators.");
}

void slips_of_levels(Slips *slips)
{
    const Number levels = VALUE(LEVELS, 0);
    slip(slips, VALUE(JOINS, 0),
         "That is the number of joins. A level makes many of them, and halves the blocks.");
    slip(slips, PLUS(levels, WHOLE(1)), "The letters themselves are level 0, and take no join.");
    slip(slips, MINUS(levels, WHOLE(1)),
         "After so many halvings there are still two blocks. Round up.");
}

void slips_of_horner_bits(Slips *slips)
{
    const Number all = VALUE(HORNER_BITS, 0);
    slip(slips, VALUE(BRACKETS_BITS, 0),
         "That is what the brackets write. Horner adds one letter at a time.");
    slip(slips, WHOLE(integer_bits(slips->trace->nodes[slips->trace->tree.root].d)),
         "That is the last denominator alone. Add up those of all the joins.");
    slip(slips, PLUS(all, WHOLE(integer_bits(slips->trace->nodes[0].d))),
         "The first letter's denominator is not made by a join. Leave it out.");
}
