/* One word taken through the whole method, as a list of steps. Screens and exports only read it. */
#ifndef RANKLAB_STORY_TRACE_TRACE_H
#define RANKLAB_STORY_TRACE_TRACE_H

#include "maths/method/cover.h"
#include "story/trace/decoding.h"
#include "story/trace/growth.h"
#include "story/trace/step.h"
#include "story/trace/survey.h"

enum { TRACE_MOST_LETTERS = 4096, TRACE_MOST_BITS = 1 << 20, TRACE_MOST_LISTED = 1000 };

/* What is metered on other words, or with other decoders. It takes longer than all the rest and few
 * steps show it, so each part is filled in when it is first asked for. */
typedef struct {
    Growth growth;
    Beyond beyond;
    Meter decode_costs[METERED_DECODERS];
    Survey surveys[DECODE_MOST_BITS + 1]; /* by the bits a letter */
} Experiments;

typedef struct {
    Source source;
    Word word, letters; /* as the family keeps it, and as the method sees it */
    mpz_t size, rank;   /* for a polynomial: 0, and its value */
    Word *dictionary;   /* all the words, if there are at most TRACE_MOST_LISTED */
    Tree tree;
    Node *nodes;
    CoverRow *cover;
    Nearby *nearby; /* by letter */
    Decoding decoding;
    Cost costs[SCHEME_COUNT];
    Experiments *experiments;
    Step *steps;
    size_t capacity;
    size_t starts[TRACE_VIEWS + 1]; /* of each view among the steps, then their count */
} Trace;

/* Refuses a source whose words are too long, or too short, to step through. */
bool trace_accepts(const Source *source, Error *error);

/* Takes over an accepted source and one of its words. */
Trace *trace_new(Source *source, Word *word, DecoderRules rules);
void trace_free(Trace *trace);

/* Decodes again, by other rules. This changes the number of steps. */
void trace_set_decoder(Trace *trace, DecoderRules rules);

/* Takes the word of that rank in its place. This too changes the number of steps. */
void trace_set_rank(Trace *trace, const mpz_t rank);

/* The step that `old` was before such a change. For a borrow that has gone, the step that tests for
 * it. */
const Step *trace_same_step(const Trace *trace, Step old);

/* Of the exact decoder, and of the bounded one. */
const Meter *trace_decode_costs(const Trace *trace);
const Growth *trace_growth(const Trace *trace);
const Beyond *trace_beyond(const Trace *trace);
const Survey *trace_survey(const Trace *trace, size_t bits);

static inline bool trace_is_exact(const Trace *trace)
{
    return decoder_is_exact(trace->decoding.rules);
}

static inline bool trace_has_dictionary(const Trace *trace)
{
    return source_has_dictionary(&trace->source);
}

static inline bool trace_is_in(const Trace *trace, Scope scope)
{
    if (scope == FOR_OWN_SETS)
        return trace->source.family == &FAMILY_WORDS;
    if (scope == FOR_POLYNOMIALS)
        return !trace_has_dictionary(trace);
    return scope == FOR_ALL || trace_has_dictionary(trace);
}

static inline size_t trace_length(const Trace *trace)
{
    return trace->starts[TRACE_VIEWS];
}

static inline size_t trace_view_length(const Trace *trace, View view)
{
    return trace->starts[view + 1] - trace->starts[view];
}

static inline const Step *trace_first_step(const Trace *trace, View view)
{
    return &trace->steps[trace->starts[view]];
}

static inline const Step *trace_last_step(const Trace *trace, View view)
{
    return &trace->steps[trace->starts[view + 1] - 1];
}

/* The step that "end" names: a view's result, or in Cost the growth. Those after it go further. */
const Step *trace_end_step(const Trace *trace, View view);

static inline bool trace_has_view(const Trace *trace, View view)
{
    return trace_first_step(trace, view)->stage != STAGE_ABSENT;
}

/* Whether a step of Encode joins two blocks. */
static inline bool step_joins(const Trace *trace, const Step *step)
{
    return step->kind == STEP_NODE && step->at >= trace->tree.letters;
}

/* Whether a step of Decode zooms into a right child. */
static inline bool step_zooms(const Trace *trace, const Step *step)
{
    return step->kind == STEP_BOUNDS && tree_is_right_child(&trace->tree, step->at);
}

/* The step of Encode that makes a node. */
static inline const Step *trace_node_step(const Trace *trace, size_t id)
{
    return trace_first_step(trace, VIEW_ENCODE) + 1 + id;
}

/* The step of this kind at `at`, or NULL. */
const Step *trace_find(const Trace *trace, StepKind kind, size_t at);

/* The step at which its parent tests a left child: its borrow, or else the zoom past it. */
const Step *trace_testing_step(const Trace *trace, size_t left);

/* The bits that the decoder keeps at a node. */
size_t trace_bits(const Trace *trace, size_t id);

/* Whether the decoder came back to the word. Only with the borrow off, or with too few bits, can it
 * fail to. */
bool trace_decoded_rightly(const Trace *trace);

/* Of the words that agree with this one before a node, those with an earlier block there. */
void trace_words_before(mpz_t words, const Trace *trace, size_t id);

#endif
