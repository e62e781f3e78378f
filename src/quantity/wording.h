/* How a quantity is asked for: the words, the hint, the working, and the step that shows it. */
#ifndef RANKLAB_QUANTITY_WORDING_H
#define RANKLAB_QUANTITY_WORDING_H

#include "quantity/quantity.h"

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
    Topic topic;
    const char *prompt; /* it holds all the numbers needed, so it can stand without a screen */
    const char *hint;
    const char *working; /* lines, which name no node by its indices */
    const Step *step;
} Wording;

Wording wording_for(Pen *pen, const Trace *trace, Quantity quantity);
/* The part of that from QUANTITY_Q on. */
Wording wording_for_decoder(Pen *pen, const Trace *trace, Quantity quantity);

#endif
