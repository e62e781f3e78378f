/* What a step shows is decided here, once: labels, shares of a line, states, and what is folded.
 * An output only lays that out, in cells or in points.
 *
 * A scene never hands out a value that is still to come, or that a question hides. An output that
 * must keep room for one measures the same picture in scene_finished. */
#ifndef RANKLAB_STORY_SCENE_SCENE_H
#define RANKLAB_STORY_SCENE_SCENE_H

#include "story/phrases/phrases.h"
#include "story/quantity/given.h"

#include <math.h>

typedef enum {
    STATE_TO_COME,
    STATE_CURRENT,
    STATE_HIDDEN, /* current, but a question asks for it */
    STATE_DONE,
} State;

/* What a label stands for. Each output has one look for each. */
typedef enum { ROLE_RHO, ROLE_LAMBDA, ROLE_BOUND, ROLES } Role;

typedef struct {
    const Trace *trace;
    const Step *step;
    Model model;
    bool hidden; /* a question is open, so what this step finds must not show */
    bool whole;  /* it is a picture of the outcome, where nothing is current */
    Pen *pen;
    unsigned secrets; /* the Givens that a question keeps out of a heading */
} Scene;

/* How much text an output can take in one place. */
typedef struct {
    size_t columns;
    Notation notation;
} Room;

/* As much as the pen allows. */
#define ANY_ROOM ((Room){SIZE_MAX, NOTATION_UNICODE})

static inline bool room_holds(Room room, const char *marked)
{
    return notation_width(marked, room.notation) <= room.columns;
}

static inline bool state_is_current(State state)
{
    return state == STATE_CURRENT || state == STATE_HIDDEN;
}

/* Where the two limits cross, `low` wins. */
static inline double clamp(double x, double low, double high)
{
    return fmax(fmin(x, high), low);
}

/* λ and λ + ρ: the ends of a block's box on the line from 0 to 1. */
double node_box_start(const Node *node);
double node_box_end(const Node *node);

/* How many pieces of the view's work may be shown. */
size_t scene_done(const Scene *scene);

/* The state of piece `at` of the view's work, where each step of this kind does one piece. */
State scene_state(const Scene *scene, StepKind kind, size_t at);

/* A step for people who have not seen the end: Decode keeps its word to itself until then. */
Scene scene_for_audience(const Trace *trace, const Step *step, Pen *pen);

/* The same view with all its work done. */
Scene scene_finished(const Scene *scene);

/* Consecutive rows of a picture. */
typedef struct {
    size_t first, count;
} Rows;

/* As many of `count` rows as there is room for, around row `focus`. */
Rows rows_around(size_t focus, size_t count, size_t room);

/* The same around the piece of work that the step has reached. */
Rows scene_rows(const Scene *scene, size_t count, size_t room);

/* "3", or "3–9", counted from 1. */
const char *say_row_numbers(Pen *pen, Rows rows);

/* "letters 3–9 of 49 are shown". */
const char *say_rows(Pen *pen, const char *noun, Rows rows, size_t count);

/* A bound of node `id`, whose two numbers are each shortened to half of the room. */
const char *say_short_bound(const Scene *scene, size_t id, const Fraction *bound, Room room);

/* λ⁻ and λ⁺ of node `id`: exact if there is room, and otherwise decimals. Where those would look
 * alike, the second is "λ⁻+3e-58". */
void say_bounds_within(const char *said[2], const Scene *scene, size_t id, Room room);

#endif
