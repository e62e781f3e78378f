#include "tests/shapes.h"

#include "maths/source/spelling.h"

void shape_word(Word *word, const Source *source, WordShape shape, Random *random)
{
    Walk walk;
    walk_init(&walk, source);
    WordShape run = shape < SHAPE_BELOW_BOUNDARY ? shape : SHAPE_RANDOM;
    size_t run_end = random_below(random, source->length / 2 + 1);
    while (walk.position < source->length) {
        if (walk.position == run_end && shape == SHAPE_RUNS) {
            run = (WordShape)random_below(random, SHAPE_BELOW_BOUNDARY);
            run_end += 1 + random_below(random, source->length / 4 + 1);
        } else if (walk.position == run_end && shape >= SHAPE_BELOW_BOUNDARY) {
            run = shape == SHAPE_BELOW_BOUNDARY ? SHAPE_LAST : SHAPE_FIRST;
        }
        const uint64_t total = walk_total(&walk);
        const uint64_t point = run == SHAPE_FIRST  ? 0
                               : run == SHAPE_LAST ? total - 1
                                                   : random_below(random, total);
        walk_push(&walk, walk_find(&walk, point));
    }
    source_gather(word, source, walk.letters);
    walk_clear(&walk);
}
