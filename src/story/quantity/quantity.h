/* The values of a trace by name, such as "rank" or "lambda 2.1". Lessons quote them and questions
 * ask for them, so neither can disagree with the method. */
#ifndef RANKLAB_STORY_QUANTITY_QUANTITY_H
#define RANKLAB_STORY_QUANTITY_QUANTITY_H

#include "story/phrases/phrases.h"
#include "story/quantity/given.h"
#include "story/trace/place.h"

typedef enum {
#define QUANTITY(kind, ...) kind,
#include "story/quantity/quantities.def"
#undef QUANTITY
    QUANTITY_KINDS,
} QuantityKind;

typedef struct {
    QuantityKind kind;
    size_t at; /* a letter, join or node, from 0 */
} Quantity;

#define NO_QUESTION ((Quantity){QUANTITY_KINDS, 0})

typedef enum { VALUE_TEXT, VALUE_NUMBER, VALUE_FRACTION, VALUE_YES_OR_NO, VALUE_CHOICE } ValueKind;

typedef struct {
    ValueKind kind;
    const char *said; /* marked text */
    Fraction number;  /* unless it is text; 1 is yes */
} Value;

typedef enum {
    TOPIC_COUNT,
    TOPIC_LEAF,
    TOPIC_JOIN,
    TOPIC_RANK,
    TOPIC_ZOOM,
    TOPIC_TRUNCATION,
    TOPIC_LETTER,
    TOPIC_BORROW,
    TOPIC_COST,
    TOPICS
} Topic;
extern const char *const TOPIC_NAMES[TOPICS];
/* The number of the lesson that teaches each. */
extern const unsigned TOPIC_LESSONS[TOPICS];

/* Any of these may be NULL; a lesson can still ask in its own words. */
typedef struct {
    const char *prompt; /* it holds all the numbers needed, so it can stand without a screen */
    const char *hint;
    const char *working; /* lines, which name no node by its indices */
} Wording;

typedef struct QuantityRow QuantityRow;

/* What a quantity's function is given. The last three are those of the node `at`. */
typedef struct {
    Pen *pen;
    const Trace *trace;
    const QuantityRow *row;
    size_t at;
    const Span *span;
    const Node *node;
    const Visit *visit;
} Lookup;

struct QuantityRow {
    const char *name;
    Address address;
    Scope scope;
    Value (*value)(Lookup of);
    /* The rest may be left out. */
    Wording (*ask)(Pen *pen, const Trace *trace, Quantity quantity);
    /* The step that reveals it, or NULL. Its view hides it until then. */
    const Step *(*reveal)(const Trace *trace, size_t at);
    /* The step to show with a question that has no prompt; one that has is asked at its reveal. */
    const Step *(*beside)(const Trace *trace, size_t at);
    Topic topic;    /* of a quiz */
    unsigned given; /* what gives it away in any other view, and in a heading */
    /* For rows that share a function. */
    Scheme scheme;
    Model model;
    MeteredDecoder decoder;
    bool upper;
};

extern const QuantityRow QUANTITY_ROWS[QUANTITY_KINDS];

bool quantity_read(Quantity *quantity, const Trace *trace, const char *typed, Error *error);

/* The value's number needs clearing. */
Value quantity_value(Pen *pen, const Trace *trace, Quantity quantity);
const char *say_quantity(Pen *pen, const Trace *trace, QuantityKind kind, size_t at);

Topic quantity_topic(const Trace *trace, Quantity quantity);
Wording wording_for(Pen *pen, const Trace *trace, Quantity quantity);

/* The step to show with a question in these words, or NULL. */
const Step *quantity_step(const Trace *trace, Quantity quantity, const Wording *wording);

static inline unsigned quantity_givens(QuantityKind kind)
{
    return QUANTITY_ROWS[kind].given;
}

/* Whether a picture of this step would give the value away, even after hiding the step's own
 * result. */
bool quantity_is_shown(const Trace *trace, Quantity quantity, const Step *step);

#endif
