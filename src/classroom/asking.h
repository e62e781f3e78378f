/* How a fact is asked for: the words, the hint, and the step that works it out. */
#ifndef RANKLAB_CLASSROOM_ASKING_H
#define RANKLAB_CLASSROOM_ASKING_H

#include "classroom/fact.h"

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
} Asking;

/* `step` is NULL for a fact that no step works out; a lesson can still ask for it in its own words.
 */
Asking asking_for(Pen *pen, const Trace *trace, Fact fact);

/* The usual slip that leads to this wrong number, or NULL. */
const char *say_slip(const Trace *trace, Fact fact, const Fraction *answer);

#endif
