#include "maths/engine/rough.h"

#include "base/integer.h"
#include "base/memory.h"
#include "maths/engine/leaves.h"
#include "maths/engine/parallel.h"
#include "maths/source/two_letters.h"

#include <stdlib.h>

enum { MOST_SMALL = 4096, GUARD_BITS = 128 };
_Static_assert(SOURCE_MOST_LETTERS / MOST_SMALL < MOST_SMALL, "a share may have two large primes");

bool rough_pays(const Source *source, double least_bits)
{
    return source->family->rules == &RULES_TWO_LETTERS && source->bits > least_bits;
}

size_t rough_letter_bits(const Source *source)
{
    return ceil_log2(source->length / MOST_SMALL + 1) + 1;
}

void rough_sieve(Sieve *sieve, const Source *source)
{
    sieve_init(sieve, source->length, MOST_SMALL);
}

Lifter lifter_start(const Sieve *sieve, const Source *source, const Letter *letters)
{
    return (Lifter){.sieve = sieve,
                    .next = letters,
                    .place = {{(uint32_t)two_letters_firsts(source),
                               (uint32_t)(source->length - two_letters_firsts(source))}}};
}

void lifter_clear(Lifter *lifter)
{
    product_clear(&lifter->above);
    product_clear(&lifter->below);
}

static uint32_t letters_left(Place place)
{
    return place.left[0] + place.left[1];
}

/* Once one letter is used up, the rest is no choice, and is in no block. */
static bool has_choice(Place place)
{
    return place.left[0] > 0 && place.left[1] > 0;
}

/* Multiplies B by (the count at the block's end)/A, as far as these primes go. That is a quotient
 * of three factorials. Its denominator divides B, so the division is exact. */
static void scale_by_count(mpz_t b, Lifter *lifter, Place start, PrimeRange primes)
{
    mpz_t factor;
    mpz_init(factor);
    primes_of_factorials(&lifter->above, &lifter->below, primes, letters_left(lifter->place),
                         start.left[0], start.left[1]);
    product_take(factor, &lifter->below);
    mpz_divexact(b, b, factor);
    product_take(factor, &lifter->above);
    mpz_mul(b, b, factor);
    mpz_clear(factor);
}

void rough_lift(Node *block, Lifter *lifter, const Letter *end)
{
    const Place start = lifter->place;
    const uint32_t *large_factor = lifter->sieve->large_factor;
    for (; lifter->next < end && has_choice(lifter->place); lifter->next++) {
        product_add(&lifter->below, large_factor[letters_left(lifter->place)]);
        product_add(&lifter->above, large_factor[lifter->place.left[*lifter->next]]);
        lifter->place.left[*lifter->next]--;
    }
    product_take(block->a, &lifter->above);
    product_take(block->d, &lifter->below);
    if (mpz_sgn(block->b) != 0)
        scale_by_count(block->b, lifter, start, lifter->sieve->small);
}

void rough_smooth(mpz_t smooth, Lifter *lifter)
{
    const Place place = lifter->place;
    primes_of_factorials(&lifter->above, NULL, lifter->sieve->small, letters_left(place),
                         place.left[0], place.left[1]);
    product_take(smooth, &lifter->above);
}

/* The block's own λ is B/(D·before), and its ρ is A·after/(D·before). Only their leading bits
 * count. */
void rough_rescale(Window *window, const Node *block, const mpz_t before, const mpz_t after)
{
    const size_t shortest = min_size(integer_bits(block->a), integer_bits(block->d)),
                 dropped = shortest - min_size(shortest, window->scale + GUARD_BITS);
    Node plain;
    node_init(&plain);
    mpz_tdiv_q_2exp(plain.a, block->a, dropped);
    mpz_tdiv_q_2exp(plain.b, block->b, dropped);
    mpz_tdiv_q_2exp(plain.d, block->d, dropped);
    mpz_mul(plain.a, plain.a, after);
    mpz_mul(plain.d, plain.d, before);
    window_rescale(window, &plain);
    node_clear(&plain);
}

/* The lifted block of the next `count` letters. A is wanted only left of something, and D only
 * right of something. */
static void join_run(Node *block, Lifter *lifter, size_t count, Leaves *leaves, bool wants_a,
                     bool wants_d)
{
    if (count <= ROUGH_LETTERS + ROUGH_LETTERS / 2) {
        Place place = lifter->place;
        leaves->count = 0;
        for (const Letter *letter = lifter->next; letter < lifter->next + count; letter++) {
            leaves_add(leaves, share_of_two(*letter, place.left[0], letters_left(place)));
            place.left[*letter]--;
        }
        leaves_join_skipped(block, leaves->packed, leaves->count);
        rough_lift(block, lifter, lifter->next + count);
        return;
    }
    Node right;
    node_init(&right);
    join_run(block, lifter, count / 2, leaves, true, wants_d);
    join_run(&right, lifter, count - count / 2, leaves, wants_a, true);
    block_append_parts(block, &right, wants_a, wants_d);
    node_clear(&right);
}

/* The word in stretches, each of whose blocks is about as long as the count there. A stretch finds
 * the words that it skips by itself, so two cores can take them as they come. */
typedef struct {
    const Letter *first;
    size_t count;
    Place place;
} Stretch;

typedef struct {
    Sieve sieve;
    Stretch *stretches;
    size_t count, capacity;
    atomic_size_t taken;
    Progress *progress;
} Plan;

typedef struct {
    Plan *plan;
    mpz_t skipped;
} Worker;

static void plan_stretches(Plan *plan, const Source *source, const Letter *letters)
{
    Place place = lifter_start(NULL, source, letters).place;
    while (has_choice(place)) {
        const size_t bits = (size_t)log2_binomial(letters_left(place), place.left[0]),
                     wanted = max_size(bits / rough_letter_bits(source), 4 * (size_t)ROUGH_LETTERS);
        Stretch stretch = {letters, 0, place};
        for (; stretch.count < wanted && has_choice(place); stretch.count++)
            place.left[*letters++]--;
        plan->stretches =
            memory_grow(plan->stretches, &plan->capacity, plan->count + 1, sizeof stretch);
        plan->stretches[plan->count++] = stretch;
    }
}

static void work(void *context)
{
    Worker *worker = context;
    Plan *plan = worker->plan;
    Lifter lifter = {.sieve = &plan->sieve};
    Leaves leaves = {0};
    Node block;
    node_init(&block);
    for (;;) {
        const size_t i = atomic_fetch_add(&plan->taken, 1);
        if (i >= plan->count)
            break;
        const Stretch stretch = plan->stretches[i];
        lifter.next = stretch.first;
        lifter.place = stretch.place;
        join_run(&block, &lifter, stretch.count, &leaves, false, false);
        if (mpz_sgn(block.b) != 0)
            scale_by_count(block.b, &lifter, stretch.place, plan->sieve.large);
        mpz_add(worker->skipped, worker->skipped, block.b);
        progress_report(plan->progress,
                        letters_left(plan->stretches->place) - letters_left(lifter.place),
                        letters_left(plan->stretches->place));
    }
    node_clear(&block);
    leaves_clear(&leaves);
    lifter_clear(&lifter);
}

void rough_rank(mpz_t rank, Engine *engine, const Letter *letters)
{
    Plan plan = {.progress = engine->progress};
    Worker first = {.plan = &plan}, second = {.plan = &plan};
    rough_sieve(&plan.sieve, engine->source);
    plan_stretches(&plan, engine->source, letters);
    mpz_inits(first.skipped, second.skipped, NULL);
    parallel_pair(work, &first, &second, true);
    mpz_add(rank, first.skipped, second.skipped);
    mpz_clears(first.skipped, second.skipped, NULL);
    free(plan.stretches);
    sieve_clear(&plan.sieve);
}
