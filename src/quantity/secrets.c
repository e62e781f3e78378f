#include "quantity/secrets.h"

#include "scene/scene.h"

/* From when on a view shows a quantity. */
typedef enum {
    NEVER,
    ALWAYS,
    OWN_STEP,    /* the step of its letter, node or join */
    POINT_KNOWN, /* the first step with its node's point */
    LAST_LETTER, /* the step that reads the last letter of its node */
    TESTED,      /* the step at which its parent tests it */
    TOTALS,      /* the last join */
    EXPERIMENTS, /* the steps after the result */
} Since;

#define SPELLED {ALWAYS, ALWAYS, LAST_LETTER, ALWAYS}, SECRET_WORD
#define RANKED {ALWAYS, NEVER, ALWAYS, NEVER}, SECRET_RANK
#define IN_TREE                         \
    {                                   \
        NEVER, OWN_STEP, ALWAYS, ALWAYS \
    }
#define IN_DECODE(since) {NEVER, NEVER, since, NEVER}, 0
#define POINTED(since) {NEVER, ALWAYS, since, NEVER}, 0 /* an exact point is some block's λ */
#define IN_COST(since) {NEVER, NEVER, NEVER, since}, 0

static const struct {
    Since since[TRACE_VIEWS];
    unsigned secrets;
} SIGHTINGS[QUANTITY_KINDS] = {
    [QUANTITY_WORD] = {SPELLED},
    [QUANTITY_DECODED] = {SPELLED},
    [QUANTITY_BLOCK] = {SPELLED},
    [QUANTITY_PREFIX] = {SPELLED},
    [QUANTITY_LETTER] = {SPELLED},
    [QUANTITY_GUESS] = {SPELLED},
    [QUANTITY_BORROWED] = {{ALWAYS, ALWAYS, TESTED, ALWAYS}, SECRET_WORD},
    [QUANTITY_SOURCE] = {{NEVER, NEVER, NEVER, EXPERIMENTS}, SECRET_SOURCE},
    [QUANTITY_LENGTH] = {{ALWAYS, ALWAYS, ALWAYS, ALWAYS}, SECRET_SOURCE},
    [QUANTITY_JOINS] = {{ALWAYS, ALWAYS, ALWAYS, ALWAYS}, 0},
    [QUANTITY_LEVELS] = {{ALWAYS, ALWAYS, ALWAYS, ALWAYS}, 0},
    [QUANTITY_ALPHABET] = {{ALWAYS, ALWAYS, ALWAYS, NEVER}, 0},
    [QUANTITY_SIZE] = {{ALWAYS, NEVER, ALWAYS, EXPERIMENTS}, SECRET_SIZE},
    [QUANTITY_VALUE] = {{ALWAYS, ALWAYS, ALWAYS, NEVER}, SECRET_RANK},
    [QUANTITY_RANK] = {RANKED},
    [QUANTITY_POSITION] = {RANKED},
    [QUANTITY_CODE] = {RANKED},
    [QUANTITY_CODE_BITS] = {{NEVER, NEVER, ALWAYS, NEVER}, SECRET_RANK},
    [QUANTITY_MATCHING] = {{OWN_STEP, NEVER, ALWAYS, NEVER}, 0},
    [QUANTITY_SKIPPED] = {{OWN_STEP, NEVER, NEVER, NEVER}, 0},
    [QUANTITY_RHO] = {IN_TREE, 0},
    [QUANTITY_LAMBDA] = {IN_TREE, 0},
    [QUANTITY_PRINTED_LAMBDA] = {IN_TREE, 0},
    /* Where every share is 1, those of the top are the rank and the number of words. */
    [QUANTITY_NUMERATOR] = {{ALWAYS, OWN_STEP, ALWAYS, ALWAYS}, SECRET_RANK},
    [QUANTITY_DENOMINATOR] = {{ALWAYS, OWN_STEP, ALWAYS, ALWAYS}, SECRET_SIZE},
    [QUANTITY_GUESS_LAMBDA] = {{NEVER, ALWAYS, LAST_LETTER, NEVER}, 0},
    [QUANTITY_Q] = {{NEVER, ALWAYS, ALWAYS, NEVER}, 0},
    [QUANTITY_H] = {{NEVER, NEVER, ALWAYS, EXPERIMENTS}, 0},
    [QUANTITY_BITS] = {IN_DECODE(ALWAYS)},
    [QUANTITY_LOWER] = {POINTED(OWN_STEP)},
    [QUANTITY_UPPER] = {POINTED(OWN_STEP)},
    [QUANTITY_ZOOM_LOWER] = {POINTED(OWN_STEP)},
    [QUANTITY_ZOOM_UPPER] = {POINTED(OWN_STEP)},
    [QUANTITY_EXACT] = {POINTED(POINT_KNOWN)},
    [QUANTITY_BORROW] = {IN_DECODE(TESTED)},
    [QUANTITY_BORROWING] = {{NEVER, NEVER, ALWAYS, EXPERIMENTS}, 0},
    [QUANTITY_WRONG] = {{NEVER, NEVER, ALWAYS, EXPERIMENTS}, 0},
    [QUANTITY_OPERANDS] = {IN_COST(ALWAYS)},
    [QUANTITY_PRODUCT] = {IN_COST(OWN_STEP)},
    [QUANTITY_JOIN_COST] = {IN_COST(OWN_STEP)},
    [QUANTITY_HORNER_MULTIPLICATIONS] = {{NEVER, ALWAYS, NEVER, TOTALS}, 0},
    [QUANTITY_BRACKETS_MULTIPLICATIONS] = {{NEVER, ALWAYS, NEVER, TOTALS}, 0},
    [QUANTITY_HORNER_SCHOOLBOOK] = {IN_COST(TOTALS)},
    [QUANTITY_HORNER_FAST] = {IN_COST(TOTALS)},
    [QUANTITY_BRACKETS_SCHOOLBOOK] = {IN_COST(TOTALS)},
    [QUANTITY_BRACKETS_FAST] = {IN_COST(TOTALS)},
    [QUANTITY_HORNER_BITS] = {IN_COST(EXPERIMENTS)},
    [QUANTITY_BRACKETS_BITS] = {IN_COST(EXPERIMENTS)},
    [QUANTITY_LONG_LETTERS] = {IN_COST(EXPERIMENTS)},
    [QUANTITY_RATIO_SCHOOLBOOK] = {IN_COST(EXPERIMENTS)},
    [QUANTITY_RATIO_FAST] = {IN_COST(EXPERIMENTS)},
    [QUANTITY_RATIO_DECODING] = {IN_COST(EXPERIMENTS)},
};

unsigned quantity_secrets(QuantityKind kind)
{
    return SIGHTINGS[kind].secrets;
}

static size_t last_letter(const Trace *trace, Quantity quantity)
{
    const bool whole = quantity.kind == QUANTITY_WORD || quantity.kind == QUANTITY_DECODED;
    const Span *span = &trace->tree.spans[whole ? trace->tree.root : quantity.at];
    return span->first + span->count - 1;
}

/* A left child has the point of its parent. NULL for the point of the root, which is given. */
static const Step *point_step(const Trace *trace, size_t id)
{
    while (id != trace->tree.root && !tree_is_right_child(&trace->tree, id))
        id = trace->tree.spans[id].parent;
    return id == trace->tree.root ? NULL : trace_find(trace, STEP_BOUNDS, id);
}

/* The step that finds it, or NULL if every step shows it. */
static const Step *finding_step(const Trace *trace, Quantity quantity, View view, Since since)
{
    static const StepKind WORK[TRACE_VIEWS] = {STEP_SKIP, STEP_NODE, STEP_BOUNDS, STEP_JOIN};
    switch (since) {
    case OWN_STEP:
        return view == VIEW_ENCODE ? trace_node_step(trace, quantity.at)
                                   : trace_find(trace, WORK[view], quantity.at);
    case POINT_KNOWN:
        return point_step(trace, quantity.at);
    case LAST_LETTER:
        return trace_find(trace, STEP_LETTER, last_letter(trace, quantity));
    case TESTED:
        return trace_testing_step(trace, quantity.at);
    case TOTALS:
        return trace_find(trace, STEP_COST_RESULT, 0) - 1;
    case EXPERIMENTS:
        return trace_find(trace, STEP_COST_RESULT, 0);
    default:
        return NULL;
    }
}

bool quantity_is_shown(const Trace *trace, Quantity quantity, const Step *step)
{
    const Since since = SIGHTINGS[quantity.kind].since[step->view];
    if (since == NEVER || step->stage == STAGE_ABSENT)
        return false;
    const bool one_point =
        since == OWN_STEP && step->view == VIEW_DECODE && trace->decoding.rules.exact;
    /* Where nothing is borrowed, the block stands as it was read. */
    const bool as_read = since == TESTED && quantity.kind == QUANTITY_BORROWED &&
                         !trace->decoding.visits[quantity.at].overshot;
    const Step *finding = finding_step(trace, quantity, step->view,
                                       one_point ? POINT_KNOWN
                                       : as_read ? LAST_LETTER
                                                 : since);
    return !finding || step > finding;
}
