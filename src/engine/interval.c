/* Unranking where shares vary: the paper's decoder, with bits that follow the information left.
 *
 * A node hands the leading half of its window to a child, rescales by the block that the child
 * found, and hands on the rest. Unlike the paper's, a child takes only letters that its whole
 * window lies in, and stops at the first that it is unsure of. Its parent, with more bits, goes on
 * from there. So no letter is ever taken back, and the borrow is not needed. */
#include "base/integer.h"
#include "base/memory.h"
#include "engine/leaves.h"
#include "engine/methods.h"
#include "engine/window.h"

enum { WORD_SCALE = 63, FEWEST_LETTERS = 64 };

typedef struct {
    Walk *walk;
    size_t stop; /* the position where the present block ends at the latest */
    Leaves leaves;
} Search;

/* Decodes as far as the first machine word of the window reaches. */
static void decode_in_word(Search *search, const Window *window, Node *block)
{
    Window short_window;
    window_cut(&short_window, window, WORD_SCALE);
    const size_t shift = WORD_SCALE - short_window.scale;
    uint64_t low = mpz_get_ui(short_window.low) << shift,
             high = low + (short_window.width << shift);
    window_clear(&short_window);

    Walk *walk = search->walk;
    search->leaves.count = 0;
    while (walk->position < search->stop) {
        const uint64_t total = walk_total(walk);
        const Letter letter = walk_find(walk, (uint64_t)((Wide)low * total >> WORD_SCALE));
        const Share share = walk_share(walk, letter);
        const Wide start = (Wide)share.below << WORD_SCALE, end = (Wide)high * total - start;
        if (end > (Wide)share.own << WORD_SCALE)
            break;
        low = (uint64_t)(((Wide)low * total - start) / share.own);
        high = (uint64_t)((end + share.own - 1) / share.own);
        walk_push(walk, letter);
        leaves_add(&search->leaves, share);
    }
    leaves_join(block, search->leaves.packed, search->leaves.count);
}

/* The point of d that holds (low + offset)/2^scale, less the smallest amount if offset > 0. */
static uint64_t point_at(const Window *window, uint64_t offset, uint64_t total)
{
    mpz_t point;
    mpz_init(point);
    mpz_add_ui(point, window->low, offset);
    mpz_mul_ui(point, point, total);
    mpz_sub_ui(point, point, offset > 0);
    mpz_tdiv_q_2exp(point, point, window->scale);
    const uint64_t result = mpz_get_ui(point);
    mpz_clear(point);
    return result;
}

/* One letter with all the window's bits, for a value too near a boundary for fewer. */
static bool decode_letter(Walk *walk, const Window *window, Node *leaf)
{
    const Letter letter = walk_find(walk, point_at(window, 0, walk_total(walk)));
    if (letter != walk_find(walk, point_at(window, window->width, walk_total(walk))))
        return false;
    node_set_leaf(leaf, walk_step(walk, letter));
    return true;
}

static void decode_all(Search *search, Window *window, Node *block);

/* Decodes what the window's first `bits` bits decide. False if not even all of them decide one. */
static bool decode_some(Search *search, const Window *window, size_t bits, Node *block)
{
    const size_t start = search->walk->position;
    Window leading;
    window_cut(&leading, window, bits);
    decode_all(search, &leading, block);
    window_clear(&leading);
    return search->walk->position > start || decode_letter(search->walk, window, block);
}

/* Decodes about as far as the window reaches, and uses it up. */
static void decode_all(Search *search, Window *window, Node *block)
{
    if (window_bits(window) <= WORD_SCALE + WORD_SCALE / 4) {
        decode_in_word(search, window, block);
        return;
    }
    const size_t half = max_size(window_bits(window) / 2, WORD_SCALE);
    if (!decode_some(search, window, half, block))
        return;
    Node next;
    node_init(&next);
    for (const Node *found = block; search->walk->position < search->stop; found = &next) {
        window_rescale(window, found);
        if (found == &next)
            block_append(block, &next);
        if (window_bits(window) <= half + half / 4) {
            decode_all(search, window, &next);
            block_append(block, &next);
            break;
        }
        if (!decode_some(search, window, half, &next))
            break;
        if (search->walk->position == search->stop)
            block_append(block, &next);
    }
    node_clear(&next);
}

/* As in ranking, a block's fractions should be about as long as the value that they rescale. */
void interval_unrank(Engine *engine, const mpz_t rank)
{
    const size_t length = engine->source->length;
    const size_t letter_bits = ceil_log2(engine->source->most_denominator) + 1;
    Search search = {.walk = &engine->walk};
    Window window;
    Node block;
    window_of_rank(&window, rank, engine_size(engine));
    node_init(&block);
    while (search.walk->position < length) {
        const size_t bits = window_bits(&window);
        search.stop = min_size(length, search.walk->position +
                                           max_size(2 * bits / letter_bits, FEWEST_LETTERS));
        decode_some(&search, &window, max_size(bits / 2, WORD_SCALE), &block);
        window_rescale(&window, &block);
        progress_report(engine->progress, search.walk->position, length);
    }
    node_clear(&block);
    window_clear(&window);
    leaves_clear(&search.leaves);
}
