#include "story/trace/trace.h"

#include "base/integer.h"
#include "base/memory.h"
#include "maths/engine/engine.h"
#include "maths/method/encode.h"
#include "maths/source/spelling.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LISTED_LETTERS = 64 };

bool trace_accepts(const Source *source, Error *error)
{
    const Brief name = brief(text_string(&source->name));
    const char *command = source_vocabulary(source)->command;
    if (source->length > TRACE_MOST_LETTERS)
        return FAIL(error,
                    "%s has %swords of %zu letters, and stepping stops at %d; 'ranklab %s' takes "
                    "longer ones",
                    name.text, source_is_set(source) ? "in/out " : "", source->length,
                    TRACE_MOST_LETTERS, command);
    if (!source_has_words(source, error) || !source_shares_fit(source, "stepping stops", error))
        return false;
    if (source->bits > TRACE_MOST_BITS)
        return FAIL(error,
                    "%s needs numbers of %.0f bits, and stepping stops at %d; 'ranklab %s' takes "
                    "larger ones",
                    name.text, source->bits, TRACE_MOST_BITS, command);
    if (source->length == 0 && !source->any_length)
        return FAIL(
            error,
            "the one word of %s has rank 0 and no letters, so there is nothing to step through",
            name.text);
    return true;
}

static void add_step(Trace *trace, StepKind kind, size_t at)
{
    const View view = STEP_ROWS[kind].view;
    const size_t place = trace_view_length(trace, view);
    trace->steps =
        memory_grow(trace->steps, &trace->capacity, trace_length(trace) + 1, sizeof(Step));
    trace->steps[trace_length(trace)] = (Step){view, kind, STEP_ROWS[kind].stage, at, place};
    for (size_t later = view + 1; later <= TRACE_VIEWS; later++)
        trace->starts[later]++;
}

static void add_decoder_steps(Trace *trace)
{
    const Decoding *decoding = &trace->decoding;
    const StepKind kinds[] = {
        [DECODE_BOUNDS] = STEP_BOUNDS,
        [DECODE_LETTER] = STEP_LETTER,
        [DECODE_OVERSHOOT] = decoder_lacks_borrow(decoding->rules) ? STEP_ASTRAY : STEP_BORROW};
    for (size_t i = 0; i < decoding->moment_count; i++)
        add_step(trace, kinds[decoding->moments[i].event], decoding->moments[i].id);
}

static void add_steps(Trace *trace, StepKind kind)
{
    const Tree *tree = &trace->tree;
    const size_t counts[ADDRESS_KINDS] = {[AT_NOTHING] = 1,
                                          [AT_LETTER] = tree->letters,
                                          [AT_JOIN] = tree->letters - 1,
                                          [AT_NODE] = tree->count};
    const StepRow *row = &STEP_ROWS[kind];
    if (kind == STEP_BOUNDS) /* with the letters and borrows between them */
        add_decoder_steps(trace);
    else if (row->view != VIEW_DECODE || row->stage != STAGE_WORK)
        for (size_t at = 0; at < counts[row->address]; at++)
            add_step(trace, kind, at);
}

void trace_set_decoder(Trace *trace, DecoderRules rules)
{
    decoding_clear(&trace->decoding, &trace->tree);
    if (trace_has_dictionary(trace))
        decoding_record(&trace->decoding, &trace->source, &trace->tree, trace->rank, trace->size,
                        rules);
    trace->experiments->decode_costs[0] = (Meter){0}; /* so that they are metered again */
    memset(trace->starts, 0, sizeof trace->starts);
    for (StepKind kind = 0; kind < STEP_KINDS; kind++)
        if (trace_is_in(trace, STEP_ROWS[kind].scope))
            add_steps(trace, kind);
}

static void list_dictionary(Trace *trace)
{
    if (mpz_cmp_ui(trace->size, TRACE_MOST_LISTED) > 0 ||
        trace->source.length > MOST_LISTED_LETTERS)
        return;
    Engine engine;
    mpz_t rank;
    engine_init(&engine, &trace->source, METHOD_BEST);
    trace->dictionary = memory_new(mpz_get_ui(trace->size), sizeof(Word));
    for (mpz_init(rank); mpz_cmp(rank, trace->size) < 0; mpz_add_ui(rank, rank, 1))
        engine_unrank(&trace->dictionary[mpz_get_ui(rank)], &engine, rank);
    mpz_clear(rank);
    engine_clear(&engine);
}

static void find_nearby(Trace *trace)
{
    Walk walk;
    walk_init(&walk, &trace->source);
    trace->nearby = memory_new(trace->tree.letters, sizeof(Nearby));
    for (size_t i = 0; i < trace->tree.letters; i++) {
        trace->nearby[i] = nearby_boxes(&walk, mpz_get_ui(trace->nodes[i].b));
        walk_push(&walk, trace->letters.letters[i]);
    }
    walk_clear(&walk);
}

/* All that depends on the word. */
static void follow_word(Trace *trace, DecoderRules rules)
{
    source_spell(&trace->letters, &trace->source, &trace->word);
    trace->nodes = nodes_new(trace->tree.count);
    encode_leaves(trace->nodes, &trace->source, &trace->letters);
    encode_joins(trace->nodes, &trace->tree, trace->tree.root, NULL);
    encode_rank(trace->rank, &trace->nodes[trace->tree.root]);
    if (trace_has_dictionary(trace)) {
        trace->cover = cover_sum(&trace->source, &trace->letters);
        mpz_set(trace->size, trace->cover[0].matching);
        find_nearby(trace);
    }
    cost_horner(&trace->costs[SCHEME_HORNER], trace->nodes, &trace->tree, trace->source.shares);
    cost_brackets(&trace->costs[SCHEME_BRACKETS], trace->nodes, &trace->tree, trace->source.shares);
    trace_set_decoder(trace, rules);
}

static void forget_word(Trace *trace)
{
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
        cost_clear(&trace->costs[scheme]);
    free(trace->nearby);
    cover_free(trace->cover, trace->tree.letters);
    nodes_free(trace->nodes, trace->tree.count);
    word_clear(&trace->word);
    word_clear(&trace->letters);
}

Trace *trace_new(Source *source, Word *word, DecoderRules rules)
{
    Trace *trace = memory_new(1, sizeof *trace);
    trace->source = *source;
    trace->word = *word;
    source_init(source, NULL);
    *word = (Word){0};
    mpz_inits(trace->size, trace->rank, NULL);
    tree_init(&trace->tree, trace->source.length);
    trace->experiments = memory_new(1, sizeof(Experiments));
    follow_word(trace, rules);
    if (trace_has_dictionary(trace))
        list_dictionary(trace);
    return trace;
}

void trace_set_rank(Trace *trace, const mpz_t rank)
{
    Engine engine;
    forget_word(trace);
    engine_init(&engine, &trace->source, METHOD_BEST);
    engine_unrank(&trace->word, &engine, rank);
    engine_clear(&engine);
    follow_word(trace, trace->decoding.rules);
}

void trace_free(Trace *trace)
{
    if (!trace)
        return;
    forget_word(trace);
    for (size_t i = 0; trace->dictionary && i < mpz_get_ui(trace->size); i++)
        word_clear(&trace->dictionary[i]);
    free(trace->dictionary);
    free(trace->experiments);
    free(trace->steps);
    decoding_clear(&trace->decoding, &trace->tree);
    tree_clear(&trace->tree);
    mpz_clears(trace->size, trace->rank, NULL);
    source_clear(&trace->source);
    free(trace);
}

const Meter *trace_decode_costs(const Trace *trace)
{
    Meter *costs = trace->experiments->decode_costs;
    if (costs->multiplications == 0)
        decoding_costs(costs, &trace->source, &trace->tree, trace->rank, trace->size,
                       trace->decoding.rules.bits);
    return costs;
}

const Growth *trace_growth(const Trace *trace)
{
    Growth *growth = &trace->experiments->growth;
    if (!growth->family)
        growth_measure(growth, &trace->source);
    return growth;
}

const Beyond *trace_beyond(const Trace *trace)
{
    Beyond *beyond = &trace->experiments->beyond;
    if (beyond->letters == 0)
        beyond_measure(beyond, &trace->source);
    return beyond;
}

const Survey *trace_survey(const Trace *trace, size_t bits)
{
    Survey *survey = &trace->experiments->surveys[bits];
    if (survey->words == 0)
        *survey = survey_decoder(&trace->source, &trace->tree, trace->size, bits);
    return survey;
}

const Step *trace_end_step(const Trace *trace, View view)
{
    return view == VIEW_COST ? trace_find(trace, STEP_GROWTH, 0) : trace_last_step(trace, view);
}

size_t trace_bits(const Trace *trace, size_t id)
{
    const Decoding *decoding = &trace->decoding;
    if (decoder_is_exact(decoding->rules))
        return integer_bits(decoding->visits[id].kept.high.q);
    return trace->tree.spans[id].count * decoding->h;
}

const Step *trace_find(const Trace *trace, StepKind kind, size_t at)
{
    const View view = STEP_ROWS[kind].view;
    for (const Step *step = trace_first_step(trace, view); step <= trace_last_step(trace, view);
         step++)
        if (step->kind == kind && step->at == at)
            return step;
    return NULL;
}

const Step *trace_testing_step(const Trace *trace, size_t left)
{
    const Span *parent = &trace->tree.spans[trace->tree.spans[left].parent];
    const Step *zoom = trace_find(trace, STEP_BOUNDS, parent->right);
    return trace->decoding.visits[left].overshot ? zoom - 1 : zoom;
}

bool trace_decoded_rightly(const Trace *trace)
{
    return letters_compare(trace->decoding.letters.letters, trace->letters.letters,
                           trace->decoding.letters.length) == 0;
}

void trace_words_before(mpz_t words, const Trace *trace, size_t id)
{
    const Span *span = &trace->tree.spans[id];
    mpz_sub(words, trace->cover[span->first + span->count].before,
            trace->cover[span->first].before);
}

const Step *trace_same_step(const Trace *trace, Step old)
{
    const Step *found = trace_find(trace, old.kind, old.at);
    if (!found && step_is_overshoot(&old))
        found = trace_testing_step(trace, old.at);
    return found;
}
