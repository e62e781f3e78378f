/* The answers that a question expects, right and wrong, and what it says to each. They are plain
 * data, so the terminal, the web page and Moodle all judge alike. */
#ifndef RANKLAB_STORY_QUESTION_REPLIES_H
#define RANKLAB_STORY_QUESTION_REPLIES_H

#include "story/quantity/quantity.h"

typedef struct {
    const char *text; /* marked; NULL for the numbers from `from` to `to`, both included */
    mpq_t from, to;
    bool right;
    const char *reply; /* marked, or NULL */
} Reply;

/* The first that fits an answer counts. */
typedef struct {
    Reply *replies;
    size_t count, capacity;
} Replies;

void replies_clear(Replies *replies);
void replies_add_text(Replies *replies, const char *marked, bool right, const char *reply);
/* One number is the range from itself to itself. */
void replies_add_range(Replies *replies, const mpq_t from, const mpq_t to, bool right,
                       const char *reply);

/* NULL if none fits. */
const Reply *replies_find_text(const Replies *replies, const char *typed, bool exact_case);
const Reply *replies_find_number(const Replies *replies, const mpq_t number);

/* The right answer to a quantity, and then the usual slips. */
void replies_add_right(Replies *replies, Pen *pen, const Trace *trace, Quantity quantity);
void replies_add_slips(Replies *replies, Pen *pen, const Trace *trace, Quantity quantity);

#endif
