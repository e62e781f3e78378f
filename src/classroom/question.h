/* One question from being asked to being settled: a diagnosis, then a hint, then the worked step.
 */
#ifndef RANKLAB_CLASSROOM_QUESTION_H
#define RANKLAB_CLASSROOM_QUESTION_H

#include "classroom/wording.h"

typedef struct {
    const Trace *trace;
    Quantity quantity;
    Wording wording; /* a lesson may replace its prompt and hint */
    Pen pen;         /* owns the strings */
    const char *feedback;
    size_t misses;
    bool hinted, settled, solved;
} Question;

void question_open(Question *question, const Trace *trace, Quantity quantity);
void question_close(Question *question);

/* Takes an answer; or "?", "hint" or nothing for more help; or "show" for the worked step. */
void question_answer(Question *question, const char *typed);

/* Solved at the first try, without a hint. */
static inline bool question_scored(const Question *question)
{
    return question->solved && question->misses == 0 && !question->hinted;
}

#endif
