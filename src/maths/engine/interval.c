/* Unranking where shares vary: the paper's decoder, with bits that follow the information left.
 *
 * A node hands the leading half of its window to a child, rescales by the block that the child
 * found, and hands on the rest. Unlike the paper's, a child takes only letters that its whole
 * window lies in, and stops at the first that it is unsure of. Its parent, with more bits, goes on
 * from there. So no letter is ever taken back, and the borrow is not needed. */
#include "base/integer.h"
#include "base/memory.h"
#include "maths/engine/leaves.h"
#include "maths/engine/methods.h"
#include "maths/engine/parallel.h"
#include "maths/engine/rough.h"
#include "maths/engine/window.h"

enum { WORD_SCALE = 63, FEWEST_LETTERS = 64, PARALLEL_BITS = 20000 };

/* Lifting needs only B, and so only B and D of a right half. */
typedef enum { WANT_ALL, WANT_B_AND_D, WANT_B } Wanted;

typedef struct {
    Walk *walk;
    size_t stop; /* the position where the present block ends at the latest */
    Leaves leaves;
    Lifter *lifter;     /* NULL where blocks are not lifted; see rough.h */
    mpz_t smooth;       /* the smooth count at the walk's place */
    size_t lifted_bits; /* the block of a window this short is lifted as a whole */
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

/* The d-th of the line that holds (low + offset)/2^scale. An offset marks the window's end, which
 * is not in the window, so then it is the d-th that holds what lies just below. */
static uint64_t point_at(const Window *window, uint64_t offset, uint64_t total)
{
    mpz_t point;
    mpz_init(point);
    mpz_add_ui(point, window->low, offset);
    mpz_mul_ui(point, point, total);
    if (offset > 0)
        mpz_sub_ui(point, point, 1);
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

static void lift(Search *search, Node *block)
{
    rough_lift(block, search->lifter, search->walk->letters + search->walk->position);
    rough_smooth(search->smooth, search->lifter);
}

static void decode_all(Search *search, Window *window, Node *block, Wanted wanted);

/* Decodes what the window's first `bits` bits decide. False if not even all of them decide one. */
static bool decode_some(Search *search, const Window *window, size_t bits, Node *block)
{
    const size_t start = search->walk->position;
    Window leading;
    window_cut(&leading, window, bits);
    decode_all(search, &leading, block, WANT_ALL);
    window_clear(&leading);
    if (search->walk->position > start)
        return true;
    if (!decode_letter(search->walk, window, block))
        return false;

    if (search->lifter)
        lift(search, block);
    return true;
}

/* `smooth` is the smooth count from before the block, and becomes the one after it. */
static void rescale(const Search *search, Window *window, const Node *block, mpz_t smooth)
{
    if (!search->lifter) {
        window_rescale(window, block);
        return;
    }
    rough_rescale(window, block, smooth, search->smooth);
    mpz_set(smooth, search->smooth);
}

static void start_smooth(mpz_t smooth, const Search *search)
{
    mpz_init(smooth);
    if (search->lifter)
        mpz_set(smooth, search->smooth);
}

static void decode_and_lift(Search *search, Window *window, Node *block)
{
    Lifter *lifter = search->lifter;
    search->lifter = NULL;
    decode_all(search, window, block, WANT_B);
    search->lifter = lifter;
    lift(search, block);
}

/* Decodes about as far as the window reaches, and uses it up. */
static void decode_all(Search *search, Window *window, Node *block, Wanted wanted)
{
    if (search->lifter && window_bits(window) <= search->lifted_bits) {
        decode_and_lift(search, window, block);
        return;
    }
    if (window_bits(window) <= WORD_SCALE + WORD_SCALE / 4) {
        decode_in_word(search, window, block);
        return;
    }
    const size_t half = max_size(window_bits(window) / 2, WORD_SCALE);
    Node next;
    mpz_t smooth;
    node_init(&next);
    start_smooth(smooth, search);
    const bool any = decode_some(search, window, half, block);
    for (const Node *found = block; any && search->walk->position < search->stop; found = &next) {
        rescale(search, window, found, smooth);
        if (found == &next)
            block_append(block, &next);
        if (window_bits(window) <= half + half / 4) {
            decode_all(search, window, &next, wanted == WANT_ALL ? WANT_ALL : WANT_B_AND_D);
            if (wanted == WANT_ALL)
                block_append(block, &next);
            else
                block_append_parts(block, &next, false, wanted == WANT_B_AND_D);
            break;
        }
        if (!decode_some(search, window, half, &next))
            break;
        if (search->walk->position == search->stop)
            block_append(block, &next);
    }
    node_clear(&next);
    mpz_clear(smooth);
}

/* What one core does while the other rescales the whole window by the last block. */
typedef struct {
    Search *search; /* NULL for that other core */
    Window *window;
    const Node *last;
    mpz_srcptr before, after; /* the smooth counts at its ends */
    Node *next;
} Turn;

static void take_turn(void *work)
{
    const Turn *turn = work;
    const size_t kept = integer_bits(turn->last->a) + integer_bits(turn->after),
                 whole = integer_bits(turn->last->d) + integer_bits(turn->before);
    if (turn->search && window_bits(turn->window) + kept < whole + WORD_SCALE)
        return; /* the last block has used this window up */
    rough_rescale(turn->window, turn->last, turn->before, turn->after);
    if (turn->search)
        decode_all(turn->search, turn->window, turn->next, WANT_ALL);
}

/* As in ranking, a block's fractions should be about as long as the value that they rescale. */
static void set_stop(Search *search, size_t bits, size_t letter_bits, size_t fewest)
{
    search->stop = min_size(search->walk->source->length,
                            search->walk->position + max_size(2 * bits / letter_bits, fewest));
}

static void decode_word(Search *search, Window *window, Progress *progress)
{
    const Source *source = search->walk->source;
    Node block;
    node_init(&block);
    while (search->walk->position < source->length) {
        const size_t bits = window_bits(window);
        set_stop(search, bits, ceil_log2(source->most_denominator) + 1, FEWEST_LETTERS);
        decode_some(search, window, max_size(bits / 2, WORD_SCALE), &block);
        window_rescale(window, &block);
        progress_report(progress, search->walk->position, source->length);
    }
    node_clear(&block);
}

/* An eleventh of the window reaches past two blocks, so the second need not wait for the whole
 * window to be rescaled by the first. That is left to the other core, which lets the blocks be
 * shorter. */
static void decode_lifted_word(Search *search, Window *window, Progress *progress)
{
    const Source *source = search->walk->source;
    Node blocks[2];
    mpz_t before, after;
    node_init(&blocks[0]);
    node_init(&blocks[1]);
    start_smooth(before, search);
    mpz_init(after);
    for (size_t turn = 0; search->walk->position < source->length; turn++) {
        const size_t bits = window_bits(window), start = search->walk->position;
        Node *last = &blocks[turn % 2], *next = &blocks[1 - turn % 2];
        Window leading;
        window_cut(&leading, window, max_size(bits / 11, WORD_SCALE));
        set_stop(search, bits / 6, rough_letter_bits(source), ROUGH_LETTERS);
        mpz_set(after, search->smooth);
        Turn ahead = {search, &leading, last, before, after, next},
             whole = {NULL, window, last, before, after, NULL};
        parallel_pair(take_turn, &ahead, &whole, bits > PARALLEL_BITS);
        window_clear(&leading);
        if (search->walk->position == start)
            decode_some(search, window, max_size(window_bits(window) / 2, WORD_SCALE), next);
        mpz_swap(before, after);
        progress_report(progress, search->walk->position, source->length);
    }
    mpz_clears(before, after, NULL);
    node_clear(&blocks[0]);
    node_clear(&blocks[1]);
}

/* One core makes the window, and the other the sieve. */
typedef struct {
    Engine *engine;
    mpz_srcptr rank;
    Window *window;
    Sieve *sieve;
} Preparation;

static void prepare(void *work)
{
    const Preparation *part = work;
    if (part->window)
        window_of_rank(part->window, part->rank, engine_size(part->engine));
    else
        rough_sieve(part->sieve, part->engine->source);
}

void interval_unrank(Engine *engine, const mpz_t rank)
{
    const Source *source = engine->source;
    Search search = {.walk = &engine->walk};
    Window window;
    if (rough_pays(source, ROUGH_UNRANK_BITS)) {
        Sieve sieve;
        parallel_pair(prepare, &(Preparation){engine, rank, &window, NULL},
                      &(Preparation){engine, rank, NULL, &sieve}, true);
        Lifter lifter = lifter_start(&sieve, source, engine->walk.letters);
        search.lifter = &lifter;
        search.lifted_bits =
            max_size((size_t)(1.5 * ROUGH_LETTERS * source->bits / (double)source->length),
                     2 * (size_t)WORD_SCALE);
        mpz_init(search.smooth);
        rough_smooth(search.smooth, &lifter);
        decode_lifted_word(&search, &window, engine->progress);
        mpz_clear(search.smooth);
        lifter_clear(&lifter);
        sieve_clear(&sieve);
    } else {
        window_of_rank(&window, rank, engine_size(engine));
        decode_word(&search, &window, engine->progress);
    }
    window_clear(&window);
    leaves_clear(&search.leaves);
}
