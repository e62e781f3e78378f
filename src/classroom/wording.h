/* How a quantity is asked for: the words, the hint, and the step that works it out. */
#ifndef RANKLAB_CLASSROOM_WORDING_H
#define RANKLAB_CLASSROOM_WORDING_H

#include "classroom/quantity.h"

typedef enum {
    TOPIC_COUNT,
    TOPIC_LEAF,
    TOPIC_JOIN,
    TOPIC_RANK,
    TOPIC_TRUNCATION,
    TOPIC_LETTER,
    TOPIC_BORROW,
    TOPIC_COST,
    TOPICS
} Topic;

extern const char *const TOPIC_NAMES[TOPICS];

/* The number of the lesson that teaches each. */
extern const unsigned TOPIC_LESSONS[TOPICS];

typedef struct {
    Topic topic;
    const char *prompt; /* it holds all the numbers needed, so it can stand without a screen */
    const char *hint;
    const Step *step;
} Wording;

/* `step` is NULL for a quantity that no step works out; a lesson can still ask for it in its own
 * words.
 */
Wording wording_for(Pen *pen, const Trace *trace, Quantity quantity);

/* The usual slip that leads to this wrong number, or NULL. */
const char *say_slip(const Trace *trace, Quantity quantity, const Fraction *answer);

#endif
