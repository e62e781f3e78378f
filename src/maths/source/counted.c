#include "maths/source/counted.h"

#include "base/integer.h"

static void count_below(mpz_t count, const Walk *walk, size_t letter)
{
    mpz_set_ui(count, 0);
    if (letter > 0)
        walk->source->family->table->add_below(count, walk, (Letter)letter);
}

void counted_size(mpz_t size, const Source *source)
{
    Walk walk;
    walk_init(&walk, source);
    count_below(size, &walk, source->alphabet.size);
    walk_clear(&walk);
}

bool counted_measure(Source *source)
{
    mpz_t size;
    mpz_init(size);
    source_size(size, source);
    source->bits = mpz_sgn(size) > 0 ? integer_log2(size) : 0;
    const bool fits = mpz_cmp_ui(size, SOURCE_MOST_COUNT) < 0;
    source->most_denominator = fits ? mpz_get_ui(size) : SOURCE_MOST_COUNT;
    mpz_clear(size);
    return source->most_denominator > 0;
}

Letter counted_choose(mpz_t rest, const Walk *walk, mpz_t scratch)
{
    size_t low = 0, high = walk->source->alphabet.size;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        count_below(scratch, walk, middle);
        if (mpz_cmp(scratch, rest) <= 0)
            low = middle;
        else
            high = middle;
    }
    count_below(scratch, walk, low);
    mpz_sub(rest, rest, scratch);
    return (Letter)low;
}

static uint64_t small_below(const Walk *walk, size_t letter)
{
    mpz_t count;
    mpz_init(count);
    count_below(count, walk, letter);
    const uint64_t small = mpz_get_ui(count);
    mpz_clear(count);
    return small;
}

uint64_t counted_total(const Walk *walk)
{
    return small_below(walk, walk->source->alphabet.size);
}

Share counted_share(const Walk *walk, Letter letter)
{
    const uint64_t below = small_below(walk, letter);
    return (Share){small_below(walk, letter + 1) - below, below, counted_total(walk)};
}

Letter counted_find(const Walk *walk, uint64_t point)
{
    mpz_t rest, scratch;
    mpz_init_set_ui(rest, point);
    mpz_init(scratch);
    const Letter letter = counted_choose(rest, walk, scratch);
    mpz_clears(rest, scratch, NULL);
    return letter;
}
