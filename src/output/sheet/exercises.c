#include "output/sheet/exercises.h"

#include "base/memory.h"
#include "base/random.h"

#include <stdio.h>
#include <stdlib.h>

/* What a student can be asked to do by hand. */
enum { MOST_LETTERS = 16, MOST_BITS = 32, USUAL_COUNT = 6, BORROW_TRIES = 300 };

/* Different ranks; or for polynomials, different seeds. */
typedef struct {
    const Request *request;
    const Trace *sample;
    Random random;
    uint64_t drawn[EXERCISES_MOST_BANKED + 1 + BORROW_TRIES];
    size_t count;
} Urn;

bool ranks_include(const uint64_t *ranks, size_t count, uint64_t rank)
{
    for (size_t i = 0; i < count; i++)
        if (ranks[i] == rank)
            return true;
    return false;
}

/* NULL once every word has been drawn. */
static Trace *draw(Urn *urn, Error *error)
{
    const Trace *sample = urn->sample;
    const bool ranked = trace_has_dictionary(sample);
    const uint64_t size = mpz_get_ui(sample->size);
    if (ranked && urn->count >= size)
        return NULL;
    Request request = *urn->request;
    do
        request.seed = ranked ? random_below(&urn->random, size) : random_next(&urn->random);
    while (ranks_include(urn->drawn, urn->count, request.seed));
    urn->drawn[urn->count++] = request.seed;
    char rank[24];
    snprintf(rank, sizeof rank, "%zu", (size_t)request.seed);
    request.rank = ranked ? rank : NULL;
    if (sample->source.any_length)
        request.source = text_string(&sample->source.name);
    return request_trace(&request, NULL, error); /* the sample gave the warnings */
}

/* A letter with ρ = 1 was the only one possible, and its arithmetic teaches nothing. */
static size_t count_choices(const Trace *trace)
{
    size_t choices = 0;
    for (size_t id = 0; id < trace->tree.letters; id++)
        if (!trace_has_dictionary(trace) || mpz_cmp(trace->nodes[id].a, trace->nodes[id].d) != 0)
            choices++;
    return choices;
}

static bool is_instructive(const Trace *example)
{
    return example && 2 * count_choices(example) >= example->tree.letters;
}

static bool is_better_example(const Trace *trace, const Trace *example)
{
    return !example || (!is_instructive(example) && count_choices(trace) > count_choices(example));
}

static bool has_borrow(const Exercises *set)
{
    for (size_t i = 0; i < set->count; i++)
        if (set->exercises[i].decoding && set->exercises[i].trace->decoding.overshoots > 0)
            return true;
    return false;
}

/* Draws the example and the extra exercise. Few ranks need a borrow, so the first that does goes to
 * the exercise, even if it would make a good example. */
static void draw_others(Exercises *set, Urn *urn, Error *error)
{
    bool wants_borrow = set->count > 1 && trace_has_dictionary(urn->sample) &&
                        !decoder_is_exact(urn->request->decoder) && !has_borrow(set);
    for (size_t tries = 0; tries <= BORROW_TRIES; tries++) {
        if (!wants_borrow && is_instructive(set->example))
            return;
        Trace *trace = draw(urn, error);
        if (!trace)
            return;
        if (wants_borrow && trace->decoding.overshoots > 0) {
            set->extra = trace;
            wants_borrow = false;
        } else if (is_better_example(trace, set->example)) {
            trace_free(set->example);
            set->example = trace;
        } else {
            trace_free(trace);
        }
    }
}

static bool fits_paper(const Trace *sample, size_t count, size_t most, Error *error)
{
    const Source *source = &sample->source;
    const Brief name = brief(text_string(&source->name));
    if (source->length > MOST_LETTERS || source->bits > MOST_BITS)
        return FAIL(error,
                    "%s is too large for paper; choose a source of at most %d letters and 2^%d "
                    "words, such as binary:8,3",
                    name.text, MOST_LETTERS, MOST_BITS);
    if (count > most)
        return FAIL(error, "a worksheet holds at most %zu exercises", most);
    if (source_has_dictionary(source) && mpz_cmp_ui(sample->size, count) < 0)
        return FAIL(error, "%s has only %s words, too few for %zu different exercises", name.text,
                    brief_integer(sample->size).text, count);
    return true;
}

bool exercises_draw(Exercises *set, const Request *request, size_t count, size_t most,
                    Text *warnings, Error *error)
{
    *set = (Exercises){0};
    Trace *sample = request_trace(request, warnings, error);
    if (!sample)
        return false;
    const bool ranked = trace_has_dictionary(sample);
    if (count == 0) {
        const bool has_fewer = ranked && mpz_cmp_ui(sample->size, USUAL_COUNT) < 0;
        count = has_fewer ? mpz_get_ui(sample->size) : USUAL_COUNT;
    }
    Urn urn = {.request = request, .sample = sample, .random = {request->seed}};
    bool ok = fits_paper(sample, count, most, error);
    set->exercises = ok ? memory_new(count, sizeof(Exercise)) : NULL;
    for (; ok && set->count < count; set->count++) {
        Trace *trace = draw(&urn, error);
        set->exercises[set->count] = (Exercise){trace, ranked && exercise_decodes(set->count)};
        ok = trace != NULL;
    }
    if (ok)
        draw_others(set, &urn, error);
    trace_free(sample);
    return ok;
}

void exercises_clear(Exercises *set)
{
    for (size_t i = 0; i < set->count; i++)
        trace_free(set->exercises[i].trace);
    trace_free(set->example);
    trace_free(set->extra);
    free(set->exercises);
    *set = (Exercises){0};
}
