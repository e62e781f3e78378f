#include "maths/method/decode.h"

#include "base/integer.h"

void bounds_init(Bounds *bounds)
{
    fraction_init(&bounds->low);
    fraction_init(&bounds->high);
}

void bounds_clear(Bounds *bounds)
{
    fraction_clear(&bounds->low);
    fraction_clear(&bounds->high);
}

void bounds_set(Bounds *bounds, const Bounds *from)
{
    fraction_set(&bounds->low, from->low.p, from->low.q);
    fraction_set(&bounds->high, from->high.p, from->high.q);
}

size_t decode_usual_bits(const Source *source)
{
    return ceil_log2(source->most_denominator) + 3;
}

void decoder_init(Decoder *decoder, const Source *source, const Tree *tree, DecoderRules rules)
{
    *decoder = (Decoder){.tree = tree, .nodes = nodes_new(tree->count), .rules = rules};
    decoder->h = rules.bits ? rules.bits : decode_usual_bits(source);
    walk_init(&decoder->walk, source);
}

void decoder_clear(Decoder *decoder)
{
    nodes_free(decoder->nodes, decoder->tree->count);
    walk_clear(&decoder->walk);
}

static void report(const Decoder *decoder, DecodeEvent event, size_t id, const Bounds *bounds)
{
    if (decoder->watch)
        decoder->watch(decoder, event, id, bounds);
}

/* Appends the letter whose share holds `point`, and makes its leaf (11). */
static void append_letter(Decoder *decoder, uint64_t point)
{
    Walk *walk = &decoder->walk;
    Node *leaf = &decoder->nodes[walk->position];
    node_set_leaf(leaf, walk_step(walk, walk_find(walk, point)));
}

/* (27) wants the largest letter whose q is at most λ⁺. Each q is a whole number of d-ths, so that
 * is the letter whose share holds ⌊λ⁺·d⌋. */
uint64_t decode_point(const Fraction *bound, uint64_t d, Meter *meter)
{
    mpz_t scaled;
    mpz_init_set_ui(scaled, d);
    meter_multiply(scaled, bound->p, scaled, meter);
    mpz_fdiv_q(scaled, scaled, bound->q);
    const uint64_t point = mpz_get_ui(scaled);
    mpz_clear(scaled);
    return point < d ? point : d - 1;
}

/* When the true value lies just below a boundary, a short λ⁺ reaches over it, and a child takes
 * the block of letters that comes next. Its parent, with more bits, sees the block start above λ⁺.
 * A parent that cannot tell yet goes on, and an ancestor borrows; the root can always tell.
 * The two products here are those of the zoom that follows, and are metered there. */
static bool overshoots(const Node *left, const Fraction *high)
{
    return fraction_compare(high, left->b, left->d) < 0;
}

/* Joins again those nodes under `id` that hold a letter from `changed` on. To join the others again
 * too would cost a word such as 9898…98, which borrows at every level, a further factor of log n.
 */
static void rejoin(Decoder *decoder, size_t id, size_t changed)
{
    const Span *span = &decoder->tree->spans[id];
    if (span->count == 1 || span->first + span->count <= changed)
        return;
    rejoin(decoder, span->left, changed);
    rejoin(decoder, span->right, changed);
    node_join(&decoder->nodes[id], &decoder->nodes[span->left], &decoder->nodes[span->right],
              decoder->meter);
}

/* Replaces the letters of node `id` by the block just before them, as 1000 − 1 = 0999: lower the
 * last letter that can be lowered, then take the largest letter at each place after it. One borrow
 * is enough, because the error of a node of m letters is below Q^(−m), its narrowest block. */
static void borrow(Decoder *decoder, size_t id)
{
    Walk *walk = &decoder->walk;
    const size_t end = walk->position;
    uint64_t below = 0;
    while (below == 0) {
        const Letter dropped = walk_pop(walk);
        below = walk_share(walk, dropped).below;
    }
    const size_t changed = walk->position;
    append_letter(decoder, below - 1);
    while (walk->position < end)
        append_letter(decoder, walk_total(walk) - 1);
    rejoin(decoder, id, changed);
}

/* (28), (30): x = p/q becomes (x − λ)/ρ = (p·D − B·q)/(q·A), its place in the left child's box.
 */
static void zoom(Fraction *x, const Node *left, Meter *meter)
{
    mpz_t start;
    mpz_init(start);
    meter_multiply(start, left->b, x->q, meter);
    meter_multiply(x->p, x->p, left->d, meter);
    mpz_sub(x->p, x->p, start);
    meter_multiply(x->q, x->q, left->a, meter);
    mpz_clear(start);
}

static void cut(Bounds *kept, const Bounds *given, size_t bits, DecoderRules rules)
{
    if (decoder_adds_half(rules)) {
        phi_lower_as_defined(&kept->low, &given->low, bits);
        phi_upper_as_defined(&kept->high, &given->high, bits);
    } else {
        phi_lower(&kept->low, &given->low, bits);
        phi_upper(&kept->high, &given->high, bits);
    }
}

static void visit(Decoder *decoder, size_t id, const Bounds *given);

static void visit_children(Decoder *decoder, size_t id, Bounds *bounds)
{
    const Span *span = &decoder->tree->spans[id];
    const Node *left = &decoder->nodes[span->left];

    visit(decoder, span->left, bounds);
    if (overshoots(left, &bounds->high)) {
        report(decoder, DECODE_OVERSHOOT, id, bounds);
        decoder->overshoots++;
        if (!decoder_lacks_borrow(decoder->rules)) {
            borrow(decoder, span->left);
            report(decoder, DECODE_BORROW, id, bounds);
        }
    }
    zoom(&bounds->high, left, decoder->meter);
    if (decoder_is_exact(decoder->rules))
        fraction_set(&bounds->low, bounds->high.p, bounds->high.q);
    else
        zoom(&bounds->low, left, decoder->meter);
    visit(decoder, span->right, bounds);
    node_join(&decoder->nodes[id], left, &decoder->nodes[span->right], decoder->meter); /* (12) */
}

/* Finds the letters of one node, and its (ρ, λ). */
static void visit(Decoder *decoder, size_t id, const Bounds *given)
{
    const size_t letters = decoder->tree->spans[id].count;
    report(decoder, DECODE_ENTER, id, given);

    Bounds bounds;
    bounds_init(&bounds);
    if (decoder_is_exact(decoder->rules)) {
        bounds_set(&bounds, given);
    } else { /* (25), (26), (29): m letters need only m·h bits. */
        cut(&bounds, given, letters * decoder->h, decoder->rules);
    }
    report(decoder, DECODE_BOUNDS, id, &bounds);

    if (letters == 1) {
        const uint64_t d = walk_total(&decoder->walk);
        append_letter(decoder, decode_point(&bounds.high, d, decoder->meter)); /* (27) */
        report(decoder, DECODE_LETTER, id, &bounds);
    } else {
        visit_children(decoder, id, &bounds);
    }
    bounds_clear(&bounds);
}

void decode(Decoder *decoder, const mpz_t rank, const mpz_t size)
{
    Bounds exact;
    bounds_init(&exact);
    fraction_set(&exact.low, rank, size);
    fraction_set(&exact.high, rank, size);
    decoder->overshoots = 0;
    walk_rewind(&decoder->walk);
    visit(decoder, decoder->tree->root, &exact);
    bounds_clear(&exact);
}
