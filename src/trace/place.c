#include "trace/place.h"

#include "base/nearest.h"
#include "input/number.h"
#include "input/pieces.h"

#include <string.h>
#include <strings.h>

static const char SEPARATORS[] = " :";

/* TRACE_VIEWS for a step that every view has. */
static const struct {
    View view;
    Address address;
} NAMED_STEPS[STEP_KINDS] = {
    [STEP_INTRO] = {TRACE_VIEWS, AT_NOTHING},     [STEP_SKIP] = {VIEW_COUNT, AT_LETTER},
    [STEP_NODE] = {VIEW_ENCODE, AT_NODE},         [STEP_BOUNDS] = {VIEW_DECODE, AT_NODE},
    [STEP_LETTER] = {VIEW_DECODE, AT_LETTER},     [STEP_BORROW] = {VIEW_DECODE, AT_LEFT_CHILD},
    [STEP_ASTRAY] = {VIEW_DECODE, AT_LEFT_CHILD}, [STEP_JOIN] = {VIEW_COST, AT_JOIN},
    [STEP_RESULT] = {TRACE_VIEWS, AT_NOTHING},    [STEP_GROWTH] = {VIEW_COST, AT_NOTHING},
    [STEP_WORK] = {VIEW_COST, AT_NOTHING},        [STEP_LEVELS] = {VIEW_COST, AT_NOTHING},
    [STEP_THEOREM] = {VIEW_COST, AT_NOTHING},     [STEP_DECODING] = {VIEW_COST, AT_NOTHING},
    [STEP_SPARE] = {VIEW_COST, AT_NOTHING},       [STEP_ABSENT] = {TRACE_VIEWS, AT_NOTHING},
};

static bool read_node(size_t *at, Address address, const Tree *tree, const char *typed,
                      Error *error)
{
    const size_t dot = strcspn(typed, ".");
    const size_t level = piece_value((Piece){typed, dot});
    const size_t index =
        typed[dot] ? piece_value((Piece){typed + dot + 1, strlen(typed + dot + 1)}) : 0;
    if (strcmp(typed, "top") == 0)
        *at = tree->root;
    else if (level <= tree_height(tree) && index >= 1 && index <= tree_width(tree, level))
        *at = tree_find(tree, level, index - 1);
    else
        return FAIL(error, "there is no node '%s'; write LEVEL.INDEX, from 0.1 to %zu.1, or top",
                    brief(typed).text, tree_height(tree));
    if (address == AT_INNER_NODE && *at < tree->letters)
        return FAIL(error, "node %s is a leaf, but a join is needed here", typed);
    if (address == AT_LEFT_CHILD && (*at == tree->root || tree_is_right_child(tree, *at)))
        return FAIL(error, "node %s is not a left child, and only those can borrow", typed);
    if (address == AT_RIGHT_CHILD && !tree_is_right_child(tree, *at))
        return FAIL(error, "node %s is not a right child, and only those are zoomed into", typed);
    return true;
}

bool address_read(size_t *at, Address address, const Trace *trace, const char *typed, Error *error)
{
    *at = 0;
    if (address == AT_NOTHING)
        return !*typed ||
               FAIL(error, "'%s' is too much: nothing should follow here", brief(typed).text);
    if (address != AT_LETTER && address != AT_JOIN)
        return read_node(at, address, &trace->tree, typed, error);
    const size_t count = trace->tree.letters - (address == AT_JOIN);
    const size_t number =
        strcmp(typed, "last") == 0 ? count : piece_value((Piece){typed, strlen(typed)});
    *at = number - 1;
    return (number >= 1 && number <= count) ||
           FAIL(error, "there is no %s '%s'; write a number from 1 to %zu, or last",
                address == AT_JOIN ? "join" : "letter", brief(typed).text, count);
}

bool view_read(View *view, const char *typed, Error *error)
{
    Nearest nearest = {.typed = typed};
    const bool numbered = *typed >= '1' && *typed < '1' + TRACE_VIEWS && !typed[1];
    *view = numbered ? (View)(*typed - '1') : (View)nearest_find(&nearest, VIEW_NAMES, TRACE_VIEWS);
    return *view < TRACE_VIEWS ||
           FAIL(error, "there is no view '%s'%s The views are count, encode, decode and cost",
                brief(typed).text, nearest_suggestion(&nearest).text);
}

static const char *after_first_word(const char *typed)
{
    typed += strcspn(typed, SEPARATORS);
    return typed + strspn(typed, SEPARATORS);
}

/* STEP_KINDS if the first word names none. */
static StepKind kind_named(const char *typed)
{
    const size_t length = strcspn(typed, SEPARATORS);
    StepKind kind = 0;
    while (kind < STEP_KINDS && (strlen(STEP_NAMES[kind]) != length ||
                                 strncasecmp(typed, STEP_NAMES[kind], length) != 0))
        kind++;
    return kind;
}

View view_of_step(const char *typed, View usual)
{
    const StepKind kind = kind_named(typed);
    return kind == STEP_KINDS || NAMED_STEPS[kind].view == TRACE_VIEWS ? usual
                                                                       : NAMED_STEPS[kind].view;
}

static const Step *named_step(const Trace *trace, View view, const char *typed, Error *error)
{
    const StepKind kind = kind_named(typed);
    size_t at;
    if (!address_read(&at, NAMED_STEPS[kind].address, trace, after_first_word(typed), error))
        return NULL;
    const Step *step = trace_find(trace, view, kind, at);
    if (!step)
        error_set(error, "%s has no step '%s' for this word", VIEW_TITLES[view], brief(typed).text);
    return step;
}

const Step *step_read(const Trace *trace, View view, const char *typed, Error *error)
{
    static const char *const NAMES[TRACE_VIEWS] = {
        "'skip 1'", "'node 1.1'", "'bounds 1.1', 'letter 1'", "'join 1', work, theorem"};
    const size_t count = trace_view_length(trace, view);
    size_t number;
    if (kind_named(typed) != STEP_KINDS)
        return named_step(trace, view, typed, error);
    if (strcasecmp(typed, "end") == 0 || strcasecmp(typed, "last") == 0)
        return trace_end_step(trace, view);
    if (number_read_size(&number, typed, error) && number >= 1 && number <= count)
        return &trace->steps[trace->starts[view] + number - 1];
    error_set(error,
              "there is no step '%s': %s has the steps 1 to %zu, and names such as %s and end",
              brief(typed).text, VIEW_TITLES[view], count, NAMES[view]);
    return NULL;
}

const Step *place_read(const Trace *trace, const char *typed, Error *error)
{
    View view = view_of_step(typed, TRACE_VIEWS);
    if (view != TRACE_VIEWS)
        return named_step(trace, view, typed, error);
    const char *step = after_first_word(typed);
    if (!view_read(&view, piece_brief((Piece){typed, strcspn(typed, SEPARATORS)}).text, error))
        return NULL;
    return step_read(trace, view, *step ? step : "1", error);
}
