#include "maths/source/walk.h"

#include "base/memory.h"

#include <stdlib.h>

void walk_start_by_place(Walk *walk)
{
    if (!walk->table)
        walk->table = memory_new(walk->source->length + 1, sizeof *walk->table);
}

Letter walk_find_digit(const Walk *walk, uint64_t point)
{
    (void)walk;
    return (Letter)point;
}

void walk_init(Walk *walk, const Source *source)
{
    *walk = (Walk){.source = source, .rules = source->family->rules};
    walk->letters = memory_new(source->length, sizeof(Letter));
    if (walk->rules->start)
        walk->rules->start(walk);
}

void walk_clear(Walk *walk)
{
    free(walk->letters);
    free(walk->table);
}

Letter walk_pop(Walk *walk)
{
    const Letter letter = walk->letters[--walk->position];
    walk->firsts -= letter == 0;
    if (walk->rules->put_back)
        walk->rules->put_back(walk, letter);
    return letter;
}

void walk_rewind(Walk *walk)
{
    /* Starting afresh costs a pass over the alphabet, too much for a few letters out of many. */
    if (walk->position < walk->source->alphabet.size / 8) {
        while (walk->position > 0)
            walk_pop(walk);
        return;
    }
    walk->position = walk->firsts = 0;
    if (walk->rules->start)
        walk->rules->start(walk);
}
