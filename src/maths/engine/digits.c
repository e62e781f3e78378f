/* The brackets where every share is 1. A word is then a number in a mixed radix: ranking is the
 * paper's (2), with no A, and unranking is the same tree run backwards, as divisions. */
#include "base/integer.h"
#include "base/memory.h"
#include "maths/engine/leaves.h"
#include "maths/engine/methods.h"
#include "maths/engine/parallel.h"

#include <stdlib.h>

enum { COMB_WORDS = 16, PARALLEL_WORDS = 2000, GMP_MOST_BASE = 256 };

/* A run of packed digits: each has the value `below` in the base `total`. */
typedef struct Run Run;
struct Run {
    Share *digits;
    size_t count;
    bool base_wanted; /* nobody multiplies or divides by the base of a run on the left edge */
    bool two_cores;
    mpz_t value, base;
    Run *halves; /* kept from measuring to splitting */
};

static Run *halve(const Run *run)
{
    Run *halves = memory_new(2, sizeof *halves);
    const size_t half = run->count / 2;
    halves[0] = (Run){.digits = run->digits, .count = half, .base_wanted = run->base_wanted};
    halves[1] =
        (Run){.digits = run->digits + half, .count = run->count - half, .base_wanted = true};
    mpz_inits(halves[0].value, halves[0].base, halves[1].value, halves[1].base, NULL);
    return halves;
}

static void free_halves(Run *halves)
{
    mpz_clears(halves[0].value, halves[0].base, halves[1].value, halves[1].base, NULL);
    free(halves);
}

static void multiply_bases(Run *run)
{
    mpz_set_ui(run->base, 1);
    for (size_t i = 0; i < run->count; i++)
        mpz_mul_ui(run->base, run->base, run->digits[i].total);
}

/* From digits to a value. */
static void join(void *work)
{
    Run *run = work;
    if (run->count <= COMB_WORDS) {
        for (size_t i = 0; i < run->count; i++) {
            mpz_mul_ui(run->value, run->value, run->digits[i].total);
            mpz_add_ui(run->value, run->value, run->digits[i].below);
        }
        if (run->base_wanted)
            multiply_bases(run);
        return;
    }
    Run *halves = halve(run);
    parallel_pair(join, &halves[0], &halves[1], run->two_cores);
    mpz_mul(run->value, halves[0].value, halves[1].base);
    mpz_add(run->value, run->value, halves[1].value);
    if (run->base_wanted)
        mpz_mul(run->base, halves[0].base, halves[1].base);
    free_halves(halves);
}

/* Finds the base of every right half. */
static void measure(void *work)
{
    Run *run = work;
    if (run->count <= COMB_WORDS) {
        if (run->base_wanted)
            multiply_bases(run);
        return;
    }
    Run *halves = run->halves = halve(run);
    parallel_pair(measure, &halves[0], &halves[1], run->two_cores);
    if (run->base_wanted)
        mpz_mul(run->base, halves[0].base, halves[1].base);
    mpz_realloc2(halves[0].base, 0);
}

/* From a value to digits. */
static void split(void *work)
{
    Run *run = work;
    if (!run->halves) {
        for (size_t i = run->count; i-- > 0;)
            run->digits[i].below = mpz_tdiv_q_ui(run->value, run->value, run->digits[i].total);
        return;
    }
    mpz_tdiv_qr(run->halves[0].value, run->halves[1].value, run->value, run->halves[1].base);
    parallel_pair(split, &run->halves[0], &run->halves[1], run->two_cores);
    free_halves(run->halves);
}

static void start_run(Run *run, const Leaves *leaves)
{
    *run = (Run){.digits = leaves->packed,
                 .count = leaves->count,
                 .two_cores = leaves->count >= PARALLEL_WORDS};
    mpz_inits(run->value, run->base, NULL);
}

/* GMP's own conversion is this very tree, with each power of the radix computed once. */
static bool gmp_converts(const Source *source)
{
    return source->shares == SHARES_RADIX && source->n <= GMP_MOST_BASE;
}

static void radix_rank(mpz_t rank, const Source *source, const Letter *letters)
{
    unsigned char *digits = memory_new(source->length, 1);
    for (size_t i = 0; i < source->length; i++)
        digits[i] = (unsigned char)letters[i];
    mp_limb_t *limbs = mpz_limbs_write(rank, (mp_size_t)(source->bits / GMP_NUMB_BITS) + 3);
    mpz_limbs_finish(rank, mpn_set_str(limbs, digits, source->length, (int)source->n));
    free(digits);
}

static void radix_unrank(Walk *walk, const mpz_t rank)
{
    const size_t length = walk->source->length, words = mpz_size(rank);
    unsigned char *digits = memory_new(length + (size_t)2 * GMP_NUMB_BITS, 1);
    mp_limb_t *limbs = memory_new(words + 1, sizeof *limbs); /* mpn_get_str spoils its input */
    mpn_copyi(limbs, mpz_limbs_read(rank), (mp_size_t)words);
    size_t count = 0;
    if (words > 0)
        count = mpn_get_str(digits, (int)walk->source->n, limbs, (mp_size_t)words);
    for (size_t i = 0; i < length; i++)
        walk_push(walk, i + count < length ? 0 : digits[i + count - length]);
    free(limbs);
    free(digits);
}

void digits_rank(mpz_t rank, Engine *engine, const Letter *letters)
{
    if (gmp_converts(engine->source)) {
        radix_rank(rank, engine->source, letters);
        return;
    }
    Leaves leaves = {0};
    for (size_t i = 0; i < engine->source->length; i++)
        leaves_add(&leaves, walk_step(&engine->walk, letters[i]));
    Run run;
    start_run(&run, &leaves);
    join(&run);
    mpz_swap(rank, run.value);
    mpz_clears(run.value, run.base, NULL);
    leaves_clear(&leaves);
}

/* Takes the letters that one packed digit holds. */
static void unpack(Walk *walk, Share digit)
{
    while (digit.total > 1) {
        digit.total /= walk_total(walk);
        walk_draw(walk, digit.below / digit.total);
        digit.below %= digit.total;
    }
}

typedef struct {
    Run *run;
    Walk *walk; /* NULL if the letters before the run are not known yet */
} Decoding;

static void unpack_run(Walk *walk, const Run *run)
{
    for (size_t i = 0; i < run->count; i++)
        unpack(walk, run->digits[i]);
}

static void decode_run(void *work)
{
    const Decoding *decoding = work;
    split(decoding->run);
    if (decoding->walk)
        unpack_run(decoding->walk, decoding->run);
}

/* The first division needs only the right half's base, so the left is measured meanwhile. */
static void divide_or_measure(void *work)
{
    Run *run = work;
    if (run->halves)
        mpz_tdiv_qr(run->halves[0].value, run->halves[1].value, run->value, run->halves[1].base);
    else
        measure(run);
}

/* The left part is the shorter, since its core also takes its letters. */
static void decode_on_two_cores(Run *run, Walk *walk)
{
    Run *parts = run->halves = halve(run);
    parts[0].count = run->count * 3 / 7;
    parts[1].digits = run->digits + parts[0].count;
    parts[1].count = run->count - parts[0].count;
    parts[1].two_cores = true;
    measure(&parts[1]);
    parts[1].two_cores = false;
    parallel_pair(divide_or_measure, run, &parts[0], true);
    parallel_pair(decode_run, &(Decoding){&parts[0], walk}, &(Decoding){&parts[1], NULL}, true);
    unpack_run(walk, &parts[1]);
    free_halves(parts);
}

void digits_unrank(Engine *engine, const mpz_t rank)
{
    const Source *source = engine->source;
    if (gmp_converts(source)) {
        radix_unrank(&engine->walk, rank);
        return;
    }
    Leaves leaves = {0};
    for (Walk place = engine->walk; place.position < source->length; place.position++)
        leaves_add(&leaves, (Share){1, 0, walk_total(&place)});
    Run run;
    start_run(&run, &leaves);
    mpz_set(run.value, rank);
    if (run.two_cores) {
        decode_on_two_cores(&run, &engine->walk);
    } else {
        measure(&run);
        decode_run(&(Decoding){&run, &engine->walk});
    }
    /* The last thing of a permutation is no choice, and so has no digit. */
    while (engine->walk.position < source->length)
        walk_draw(&engine->walk, 0);
    mpz_clears(run.value, run.base, NULL);
    leaves_clear(&leaves);
}
