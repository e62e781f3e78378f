/* One question from being asked to being settled: a diagnosis, then a hint, then the working. */
#ifndef RANKLAB_STORY_QUESTION_QUESTION_H
#define RANKLAB_STORY_QUESTION_QUESTION_H

#include "story/quantity/quantity.h"
#include "story/question/replies.h"

typedef struct {
    const Trace *trace;
    Quantity quantity; /* its kind is QUANTITY_KINDS for a teacher's own question */
    ValueKind kind;
    Topic topic;
    bool prediction;    /* any choice settles it */
    const char *answer; /* as it is shown */
    Replies replies;    /* of a multiple choice: its choices, in order */
    Wording wording;    /* a lesson may replace its prompt and hint */
    const Step *step;   /* to show with it, or NULL */
    Pen pen;            /* owns the strings */
    const char *feedback;
    size_t misses;
    bool hinted, settled, solved;
} Question;

/* It expects nothing yet. */
void question_begin(Question *question, const Trace *trace, FractionStyle fractions);
/* Adds the right answer. Wrong ones that are added before the usual slips take their place. */
void question_ask_for(Question *question, Quantity quantity);
void question_add_slips(Question *question);
/* All three. */
void question_open(Question *question, const Trace *trace, Quantity quantity);
void question_close(Question *question);

/* Takes an answer; or "?", "hint" or nothing for more help; or "show" for the working. */
void question_answer(Question *question, const char *typed);

/* The answer and its working, as "show" gives them. */
const char *say_working(Pen *pen, const Question *question);
/* How to ask for the hint, and for the answer: "type ?". */
typedef struct {
    const char *for_hint, *for_answer;
} Help;

/* What is said to an answer that is expected. */
const char *say_verdict(Pen *pen, const Question *question, const Reply *reply, Help help);
/* What is said to an answer that nobody expected: the first time, and then with or after the hint.
 */
typedef enum { MISS_FIRST, MISS_TOO_SMALL, MISS_TOO_LARGE, MISS_HINTED, MISS_AGAIN, MISSES } Miss;

const char *say_miss(Pen *pen, const Question *question, Miss miss, Help help);
const char *say_hint(Pen *pen, const Question *question);

/* The choices, a line each; or "". */
const char *say_choices(Pen *pen, const Question *question);

/* Solved at the first try, without a hint. */
static inline bool question_scored(const Question *question)
{
    return question->solved && question->misses == 0 && !question->hinted;
}

#endif
