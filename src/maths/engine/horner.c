/* The baseline that the paper improves on: one letter at a time, on fractions that only grow. */
#include "maths/engine/methods.h"
#include "maths/method/encode.h"
#include "maths/method/phi.h"

void horner_rank(mpz_t rank, Engine *engine, const Letter *letters)
{
    const bool digits = engine->source->shares != SHARES_VARY;
    Node prefix, leaf;
    node_init(&prefix);
    node_init(&leaf);
    for (size_t i = 0; i < engine->source->length; i++) {
        node_set_leaf(&leaf, walk_step(&engine->walk, letters[i]));
        if (digits)
            node_join_digits(&prefix, &prefix, &leaf, NULL);
        else
            node_join(&prefix, &prefix, &leaf, NULL);
    }
    encode_rank(rank, &prefix);
    node_clear(&prefix);
    node_clear(&leaf);
}

/* (18) to (20), on the exact fraction. */
void horner_unrank(Engine *engine, const mpz_t rank)
{
    Walk *walk = &engine->walk;
    Fraction x;
    mpz_t point;
    fraction_init(&x);
    mpz_init(point);
    fraction_set(&x, rank, engine_size(engine));
    while (walk->position < engine->source->length) {
        mpz_mul_ui(x.p, x.p, walk_total(walk));
        mpz_tdiv_q(point, x.p, x.q);
        const Share share = walk_step(walk, walk_find(walk, mpz_get_ui(point)));
        mpz_submul_ui(x.p, x.q, share.below);
        mpz_mul_ui(x.q, x.q, share.own);
    }
    mpz_clear(point);
    fraction_clear(&x);
}
