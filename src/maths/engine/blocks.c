/* Ranking where shares vary.
 *
 * One tree over the whole word would end with fractions of n·log n bits, where a binary word's rank
 * has n. So the word is cut into blocks whose fractions are about as long as the running count, and
 * each block's tree is folded in by exact division. It goes from the right, where the count is 1.
 */
#include "base/memory.h"
#include "maths/engine/leaves.h"
#include "maths/engine/methods.h"
#include "maths/engine/parallel.h"

/* In machine words. While the count is short, folding in single words is faster than any tree. */
enum { TREE_FROM_WORDS = 24, PARALLEL_WORDS = 500 };

/* numerator = numerator·count/a. */
typedef struct {
    mpz_ptr numerator;
    mpz_srcptr count, a;
} Scaling;

static void scale(void *work)
{
    const Scaling *scaling = work;
    mpz_mul(scaling->numerator, scaling->numerator, scaling->count);
    mpz_divexact(scaling->numerator, scaling->numerator, scaling->a);
}

/* If `count` words match up to the block's end, count/ρ match up to its start, and the block skips
 * λ of those. */
static void fold_block(mpz_t rank, mpz_t count, Node *block)
{
    Scaling skipped = {block->b, count, block->a}, matching = {block->d, count, block->a};
    parallel_pair(scale, &skipped, &matching, mpz_size(count) >= PARALLEL_WORDS);
    mpz_add(rank, rank, block->b);
    mpz_swap(count, block->d);
}

static void fold_word(mpz_t rank, mpz_t count, Share leaf, mpz_t skipped)
{
    mpz_mul_ui(skipped, count, leaf.below);
    mpz_divexact_ui(skipped, skipped, leaf.own);
    mpz_add(rank, rank, skipped);
    mpz_mul_ui(count, count, leaf.total);
    mpz_divexact_ui(count, count, leaf.own);
}

void blocks_rank(mpz_t rank, Engine *engine, const Letter *letters)
{
    Leaves leaves = {0};
    for (size_t i = 0; i < engine->source->length; i++)
        leaves_add(&leaves, walk_step(&engine->walk, letters[i]));

    Node block;
    mpz_t count;
    node_init(&block);
    mpz_init_set_ui(count, 1);
    mpz_set_ui(rank, 0);
    for (size_t left = leaves.count; left > 0;) {
        if (mpz_size(count) < TREE_FROM_WORDS) {
            fold_word(rank, count, leaves.packed[--left], block.b);
            continue;
        }
        const size_t words = min_size(left, mpz_size(count));
        left -= words;
        leaves_join(&block, leaves.packed + left, words);
        fold_block(rank, count, &block);
        progress_report(engine->progress, leaves.count - left, leaves.count);
    }
    mpz_clear(count);
    node_clear(&block);
    leaves_clear(&leaves);
}
