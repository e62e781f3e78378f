#include "maths/engine/leaves.h"

#include "base/memory.h"
#include "maths/engine/parallel.h"

#include <stdlib.h>

/* In machine words. Up to COMB_WORDS a comb beats a tree, since GMP multiplies as at school. A
 * thread pays for its start from PARALLEL_WORDS. */
enum { COMB_WORDS = 16, PARALLEL_WORDS = 500 };

void leaves_add(Leaves *leaves, Share share)
{
    if (share.own == share.total)
        return; /* the only letter possible changes nothing */
    if (leaves->count > 0) {
        Share *last = &leaves->packed[leaves->count - 1];
        uint64_t total;
        if (!__builtin_mul_overflow(last->total, share.total, &total)) {
            *last = (Share){last->own * share.own,
                            last->below * share.total + last->own * share.below, total};
            return;
        }
    }
    leaves->packed =
        memory_grow(leaves->packed, &leaves->capacity, leaves->count + 1, sizeof(Share));
    leaves->packed[leaves->count++] = share;
}

void leaves_clear(Leaves *leaves)
{
    free(leaves->packed);
}

/* A and B never exceed D, so all three fit in as many words as there are leaves. */
static void join_comb(Node *block, const Share *packed, size_t count)
{
    const mp_size_t words = (mp_size_t)count + 1;
    mp_limb_t *a = mpz_limbs_write(block->a, words), *b = mpz_limbs_write(block->b, words),
              *d = mpz_limbs_write(block->d, words);
    a[0] = d[0] = 1;
    b[0] = 0;
    for (mp_size_t used = 1; used < words; used++) {
        const Share leaf = packed[used - 1];
        b[used] = mpn_mul_1(b, b, used, leaf.total);
        b[used] += mpn_addmul_1(b, a, used, leaf.below);
        a[used] = mpn_mul_1(a, a, used, leaf.own);
        d[used] = mpn_mul_1(d, d, used, leaf.total);
    }
    mpz_limbs_finish(block->a, words);
    mpz_limbs_finish(block->b, words);
    mpz_limbs_finish(block->d, words);
}

/* Two products with a common factor. The four of a join are two such pairs that share nothing. */
typedef struct {
    mpz_ptr first, second;
    mpz_srcptr factor;
} Products;

static void multiply_both(void *work)
{
    const Products *products = work;
    mpz_mul(products->first, products->first, products->factor);
    mpz_mul(products->second, products->second, products->factor);
}

static void append(Node *block, Node *right, bool two_cores)
{
    Products by_right_d = {block->b, block->d, right->d},
             by_left_a = {right->b, right->a, block->a};
    parallel_pair(multiply_both, &by_right_d, &by_left_a, two_cores);
    mpz_add(block->b, block->b, right->b);
    mpz_swap(block->a, right->a);
}

void block_append(Node *block, Node *right)
{
    append(block, right, min_size(mpz_size(block->d), mpz_size(right->d)) >= PARALLEL_WORDS);
}

typedef struct {
    Node *block;
    const Share *packed;
    size_t count;
    bool two_cores;
} Subtree;

static void join_subtree(void *work)
{
    const Subtree *tree = work;
    if (tree->count <= COMB_WORDS) {
        join_comb(tree->block, tree->packed, tree->count);
        return;
    }
    Node right_block;
    node_init(&right_block);
    const size_t half = tree->count / 2;
    Subtree left = {tree->block, tree->packed, half, false};
    Subtree right = {&right_block, tree->packed + half, tree->count - half, false};
    parallel_pair(join_subtree, &left, &right, tree->two_cores);
    append(tree->block, &right_block, tree->two_cores);
    node_clear(&right_block);
}

void leaves_join(Node *block, const Share *packed, size_t count)
{
    Subtree tree = {block, packed, count, count >= (size_t)2 * PARALLEL_WORDS};
    join_subtree(&tree);
}

void block_append_parts(Node *block, Node *right, bool wants_a, bool wants_d)
{
    mpz_mul(block->b, block->b, right->d);
    mpz_addmul(block->b, block->a, right->b);
    if (wants_a)
        mpz_mul(block->a, block->a, right->a);
    if (wants_d)
        mpz_mul(block->d, block->d, right->d);
}

static void join_parts(Node *block, const Share *packed, size_t count, bool wants_a, bool wants_d)
{
    if (count <= COMB_WORDS) {
        join_comb(block, packed, count);
        return;
    }
    Node right;
    node_init(&right);
    join_parts(block, packed, count / 2, true, wants_d);
    join_parts(&right, packed + count / 2, count - count / 2, wants_a, true);
    block_append_parts(block, &right, wants_a, wants_d);
    node_clear(&right);
}

void leaves_join_skipped(Node *block, const Share *packed, size_t count)
{
    join_parts(block, packed, count, false, false);
}
