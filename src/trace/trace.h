/* One word taken through the whole method, as a list of steps. It is made once; screens and
 * exports only read it. */
#ifndef RANKLAB_TRACE_TRACE_H
#define RANKLAB_TRACE_TRACE_H

#include "method/cover.h"
#include "trace/decoding.h"
#include "trace/growth.h"
#include "trace/survey.h"

enum { TRACE_MOST_LETTERS = 4096, TRACE_MOST_BITS = 1 << 20, TRACE_MOST_LISTED = 1000 };

typedef enum { VIEW_COUNT, VIEW_ENCODE, VIEW_DECODE, VIEW_COST, TRACE_VIEWS } View;

extern const char *const VIEW_NAMES[TRACE_VIEWS];  /* "count" */
extern const char *const VIEW_TITLES[TRACE_VIEWS]; /* "Count" */

typedef enum {
    STEP_INTRO,
    STEP_SKIP,   /* at a letter */
    STEP_NODE,   /* at a node */
    STEP_BOUNDS, /* at a node */
    STEP_LETTER, /* at a letter */
    STEP_BORROW, /* at the node whose letters are replaced */
    STEP_ASTRAY, /* at the node whose letters should have been */
    STEP_JOIN,   /* at a join of both schemes, from 0 */
    STEP_RESULT,
    STEP_GROWTH,
    STEP_WORK,
    STEP_LEVELS,
    STEP_THEOREM,
    STEP_DECODING,
    STEP_SPARE,
    STEP_ABSENT, /* the view has no meaning for this source */
    STEP_KINDS,
} StepKind;

extern const char *const STEP_NAMES[STEP_KINDS];

typedef struct {
    View view;
    StepKind kind;
    size_t at;
    size_t place; /* in its view, from 0 */
} Step;

/* Whether a block has come out too large, with the borrow or without. */
static inline bool step_is_overshoot(const Step *step)
{
    return step->kind == STEP_BORROW || step->kind == STEP_ASTRAY;
}

/* What is metered on other words. It takes longer than all the rest and few steps show it, so each
 * part is filled in when it is first asked for. */
typedef struct {
    Growth growth;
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
    Meter decode_costs[DECODERS];
    Experiments *experiments;
    Step *steps;
    size_t starts[TRACE_VIEWS + 1]; /* of each view among the steps, then their count */
} Trace;

/* Refuses a source whose words are too long, or too short, to step through. */
bool trace_accepts(const Source *source, Error *error);

/* Takes over an accepted source and one of its words. */
Trace *trace_new(Source *source, Word *word, DecoderRules rules);
void trace_free(Trace *trace);

/* Decodes again, by other rules. This changes the number of steps. */
void trace_set_decoder(Trace *trace, DecoderRules rules);

const Growth *trace_growth(const Trace *trace);
const Survey *trace_survey(const Trace *trace, size_t bits);

static inline bool trace_has_dictionary(const Trace *trace)
{
    return source_has_dictionary(&trace->source);
}

static inline size_t trace_length(const Trace *trace)
{
    return trace->starts[TRACE_VIEWS];
}

static inline size_t trace_view_length(const Trace *trace, View view)
{
    return trace->starts[view + 1] - trace->starts[view];
}

static inline const Step *trace_last_step(const Trace *trace, View view)
{
    return &trace->steps[trace->starts[view + 1] - 1];
}

/* The step that "end" names: a view's result, or in Cost the growth. Those after it go further. */
const Step *trace_end_step(const Trace *trace, View view);

static inline bool trace_has_view(const Trace *trace, View view)
{
    return trace->steps[trace->starts[view]].kind != STEP_ABSENT;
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

/* The first step of this view and kind at `at`, or NULL. */
const Step *trace_find(const Trace *trace, View view, StepKind kind, size_t at);

/* The step at which its parent tests a left child: its borrow, or else the zoom past it. */
const Step *trace_testing_step(const Trace *trace, size_t left);

/* How much of its view's work is done after a step: letters counted, nodes made, moments of the
 * decoder, or joins. */
size_t trace_done(const Trace *trace, const Step *step);

/* The bits that the decoder keeps at a node. */
size_t trace_bits(const Trace *trace, size_t id);

/* Whether the decoder came back to the word. Only with the borrow off, or with too few bits, can it
 * fail to. */
bool trace_decoded_rightly(const Trace *trace);

/* Of the words that agree with this one before a node, those with an earlier block there. */
void trace_words_before(mpz_t words, const Trace *trace, size_t id);

#endif
