#include "story/trace/growth.h"

#include "base/integer.h"
#include "maths/engine/engine.h"
#include "maths/method/cover.h"
#include "maths/method/encode.h"
#include "maths/source/spelling.h"

#include <math.h>

enum { FIRST_LETTERS = 4, SEED = 1998 };

static void meter_levels(LevelCost levels[GROWTH_LEVELS], const Cost *brackets, const Tree *tree)
{
    for (size_t join = 0; join + 1 < tree->letters; join++) {
        LevelCost *level = &levels[tree->spans[tree->letters + join].level - 1];
        for (Model model = 0; model < MODEL_COUNT; model++)
            level->bit_operations[model] += cost_of_join(brackets, join, model);
    }
}

static void meter_decoders(Meter meters[METERED_DECODERS], const Source *source, const Tree *tree,
                           const mpz_t rank)
{
    mpz_t size;
    mpz_init(size);
    source_size(size, source);
    decoding_costs(meters, source, tree, rank, size, 0);
    mpz_clear(size);
}

/* A metered join skips the denominators that the rank does not need, so these are made apart. */
static size_t denominator_bits(Node *nodes, const Tree *tree)
{
    size_t bits = 0;
    encode_joins(nodes, tree, tree->root, NULL);
    for (size_t id = tree->letters; id < tree->count; id++)
        bits += integer_bits(nodes[id].d);
    return bits;
}

/* Always the same one, for a source. */
static Word random_letters(const Source *source)
{
    Engine engine;
    Random random = {SEED};
    Word word = {0}, letters = {0};
    engine_init(&engine, source, METHOD_BEST);
    engine_random(&word, &engine, &random);
    engine_clear(&engine);
    source_spell(&letters, source, &word);
    word_clear(&word);
    return letters;
}

static void meter_random_word(Growth *growth, size_t point, const Source *source)
{
    Word letters = random_letters(source);
    Tree tree;
    tree_init(&tree, source->length);
    Node *leaves = nodes_new(tree.count);
    encode_leaves(leaves, source, &letters);
    growth->letter_bits[point] = 1;
    for (size_t i = 0; i < tree.letters; i++)
        growth->letter_bits[point] =
            fmax(growth->letter_bits[point], log2(fabs(mpz_get_d(leaves[i].d))));
    Cost horner, brackets;
    cost_horner(&horner, leaves, &tree, source->shares);
    cost_brackets(&brackets, leaves, &tree, source->shares);
    growth->totals[point][SCHEME_HORNER] = horner.total;
    growth->totals[point][SCHEME_BRACKETS] = brackets.total;
    if (tree_height(&tree) == GROWTH_LEVELS)
        meter_levels(growth->levels, &brackets, &tree);
    if (source_has_dictionary(source)) {
        meter_decoders(growth->decoders[point], source, &tree, brackets.result);
        mpz_t rank;
        mpz_init(rank);
        growth->cover[point] = cover_metered(rank, source, &letters);
        mpz_clear(rank);
    }
    growth->tree_bits[point] = denominator_bits(leaves, &tree);
    cost_clear(&horner);
    cost_clear(&brackets);
    nodes_free(leaves, tree.count);
    tree_clear(&tree);
    word_clear(&letters);
}

static bool has_longer_words(const Source *source)
{
    if (!source->family->scale)
        return false;
    if (source->family->counted) /* its shares would outgrow a machine word */
        return false;
    const bool has_one_word = source->bits <= 0.5;
    return !(source->family->repeats && has_one_word); /* AAAA, made longer, is still alone */
}

/* Binary words stand in for a source that has no longer ones. `longer` needs clearing. */
static bool make_longer(Source *longer, const Source *source, size_t letters)
{
    Source binary;
    Error within_limits;
    source_init(&binary, &FAMILY_BINARY);
    const Source *model = has_longer_words(source) ? source : &binary;
    const bool made = source_scale(longer, model, letters, &within_limits);
    source_clear(&binary);
    return made;
}

static size_t letters_at(size_t point)
{
    return (size_t)FIRST_LETTERS << (2 * point);
}

void growth_measure(Growth *growth, const Source *source)
{
    *growth = (Growth){.family = has_longer_words(source) ? source->family : &FAMILY_BINARY};
    for (size_t point = 0; point < GROWTH_POINTS; point++) {
        Source longer;
        growth->letters[point] = letters_at(point);
        if (make_longer(&longer, source, growth->letters[point]))
            meter_random_word(growth, point, &longer);
        source_clear(&longer);
    }
}

static void meter_beyond(Beyond *beyond, const Source *source)
{
    Word letters = random_letters(source);
    Tree tree;
    mpz_t rank, size;
    tree_init(&tree, source->length);
    mpz_inits(rank, size, NULL);
    source_size(size, source);
    beyond->letters = source->length;
    beyond->cover = cover_metered(rank, source, &letters);
    beyond->bounded = decoding_cost((DecoderRules){0}, source, &tree, rank, size);
    mpz_clears(rank, size, NULL);
    tree_clear(&tree);
    word_clear(&letters);
}

void beyond_measure(Beyond *beyond, const Source *source)
{
    Source longer;
    *beyond = (Beyond){0};
    if (make_longer(&longer, source, letters_at(GROWTH_POINTS)))
        meter_beyond(beyond, &longer);
    source_clear(&longer);
}

double meters_ratio(const Meter meters[2], Model model)
{
    return (double)meters[0].bit_operations[model] / (double)meters[1].bit_operations[model];
}

/* Theorem 1: log n · log Q · log L · log log L, where a level holds L = n·log Q bits. */
double growth_bound(const Growth *growth, size_t point)
{
    const double letters = (double)growth->letters[point], bits = growth->letter_bits[point],
                 level = log2(letters * bits);
    return log2(letters) * bits * level * log2(level);
}

double growth_cover_ratio(const Growth *growth, size_t point)
{
    const Meter meters[] = {growth->cover[point], growth->totals[point][SCHEME_BRACKETS]};
    return meters_ratio(meters, MODEL_FAST);
}

bool growth_pays(const Growth *growth)
{
    const double fast = growth_ratio(growth, GROWTH_POINTS - 1, MODEL_FAST),
                 at_school = growth_ratio(growth, GROWTH_POINTS - 1, MODEL_SCHOOLBOOK);
    /* The brackets must clearly win, and owe that to fast multiplication. */
    return fast >= 2 && fast >= 2 * at_school;
}

double growth_ratio(const Growth *growth, size_t point, Model model)
{
    return meters_ratio(growth->totals[point], model);
}
