/* A place in a trace: a view, and a step of it. */
#ifndef RANKLAB_STORY_TRACE_STEP_H
#define RANKLAB_STORY_TRACE_STEP_H

#include <stdbool.h>
#include <stddef.h>

typedef enum { VIEW_COUNT, VIEW_ENCODE, VIEW_DECODE, VIEW_COST, TRACE_VIEWS } View;

extern const char *const VIEW_NAMES[TRACE_VIEWS];  /* "count" */
extern const char *const VIEW_TITLES[TRACE_VIEWS]; /* "Count" */

typedef enum {
    STAGE_OPENING,
    STAGE_WORK,
    STAGE_RESULT,
    STAGE_BEYOND, /* it goes on from this word to others */
    STAGE_ABSENT, /* it stands for a view that has no meaning for the source */
} Stage;

/* What must follow a name to say where: nothing, 3, or level.index as in 2.1. */
typedef enum {
    AT_NOTHING,
    AT_LETTER,
    AT_JOIN,
    AT_NODE,
    AT_INNER_NODE,
    AT_LEFT_CHILD,
    AT_RIGHT_CHILD,
    ADDRESS_KINDS
} Address;

/* The sources that have a step, or a quantity. */
typedef enum { FOR_ALL, FOR_WORDS, FOR_POLYNOMIALS, FOR_OWN_SETS } Scope;

typedef enum {
#define STEP(kind, ...) kind,
#include "story/trace/steps.def"
#undef STEP
    STEP_KINDS
} StepKind;

typedef struct {
    const char *name;
    View view;
    Stage stage;
    Address address;
    Scope scope;
} StepRow;

extern const StepRow STEP_ROWS[STEP_KINDS];

typedef struct {
    View view;
    StepKind kind;
    Stage stage;
    size_t at;    /* its letter, node or join, from 0 */
    size_t place; /* in its view, from 0 */
} Step;

/* Whether a block has come out too large, with the borrow or without. */
static inline bool step_is_overshoot(const Step *step)
{
    return step->kind == STEP_BORROW || step->kind == STEP_ASTRAY;
}

/* How much of its view's work is done after a step: letters counted, nodes made, moments of the
 * decoder, or joins. */
size_t step_done(const Step *step);

#endif
