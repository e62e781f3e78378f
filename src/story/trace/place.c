#include "story/trace/place.h"

#include "base/nearest.h"
#include "input/number.h"
#include "input/pieces.h"

#include <string.h>
#include <strings.h>

static const char SEPARATORS[] = " :";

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
    const size_t count = address == AT_JOIN ? trace->tree.letters - 1 : trace->tree.letters;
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

static bool is_named(StepKind kind, const char *typed)
{
    const size_t length = strcspn(typed, SEPARATORS);
    return strlen(STEP_ROWS[kind].name) == length &&
           strncasecmp(typed, STEP_ROWS[kind].name, length) == 0;
}

/* The first kind whose name begins the text, or STEP_KINDS. Kinds that share a name share their
 * address too, so any of them will do. */
static StepKind kind_named(const char *typed)
{
    StepKind kind = 0;
    while (kind < STEP_KINDS && !is_named(kind, typed))
        kind++;
    return kind;
}

View view_of_step(const char *typed, View usual)
{
    const StepKind first = kind_named(typed);
    for (StepKind kind = first; kind < STEP_KINDS; kind++)
        if (is_named(kind, typed) && STEP_ROWS[kind].view != STEP_ROWS[first].view)
            return usual;
    return first == STEP_KINDS ? usual : STEP_ROWS[first].view;
}

static const Step *named_step(const Trace *trace, View view, const char *typed, Error *error)
{
    size_t at;
    if (!address_read(&at, STEP_ROWS[kind_named(typed)].address, trace, after_first_word(typed),
                      error))
        return NULL;
    for (const Step *step = trace_first_step(trace, view); step <= trace_last_step(trace, view);
         step++)
        if (step->at == at && is_named(step->kind, typed))
            return step;
    error_set(error, "%s has no step '%s' for this word", VIEW_TITLES[view], brief(typed).text);
    return NULL;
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
        return trace_first_step(trace, view) + number - 1;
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
