/* Cover's sum (4) where a table holds the counts themselves. A letter needs only additions. */
#include "maths/engine/methods.h"
#include "maths/source/counted.h"

void table_rank(mpz_t rank, Engine *engine, const Letter *letters)
{
    if (strides_pay(engine->source)) {
        strides_rank(rank, &engine->strides, engine->source, letters);
        return;
    }
    const CountTable *table = engine->source->family->table;
    mpz_set_ui(rank, 0);
    for (size_t i = 0; i < engine->source->length; i++) {
        if (letters[i] > 0)
            table->add_below(rank, &engine->walk, letters[i]);
        walk_push(&engine->walk, letters[i]);
    }
}

void table_unrank(Engine *engine, const mpz_t rank)
{
    mpz_t rest, scratch;
    mpz_init_set(rest, rank);
    mpz_init(scratch);
    while (engine->walk.position < engine->source->length)
        walk_push(&engine->walk, counted_choose(rest, &engine->walk, scratch));
    mpz_clears(rest, scratch, NULL);
}
