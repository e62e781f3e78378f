/* A run of questions on one trace, with a score by topic. */
#ifndef RANKLAB_STORY_QUESTION_QUIZ_H
#define RANKLAB_STORY_QUESTION_QUIZ_H

#include "base/random.h"
#include "story/question/question.h"
#include "story/scene/scene.h"
#include "story/step/picture.h"

typedef struct {
    const Trace *trace;
    Quantity *quantities;
    size_t count, at; /* it is over when `at` reaches `count` */
    Question question;
    size_t asked[TOPICS], scored[TOPICS]; /* unanswered questions are among those asked */
    size_t unanswered;
    bool seeded;
    uint64_t seed;
} Quiz;

/* A few questions on each topic, in the order of the steps. */
void quiz_start(Quiz *quiz, const Trace *trace, uint64_t seed);

/* A question for every step after this one that has one; after the last, from the beginning. */
void quiz_start_after(Quiz *quiz, const Trace *trace, const Step *step);

void quiz_clear(Quiz *quiz);

/* Scores the question, and opens the next. */
void quiz_next(Quiz *quiz);

/* Scores it and all that are left, and ends the quiz. */
void quiz_finish(Quiz *quiz);

/* Scores it if it was tried, and leaves out all that are left. Returns how many were scored. */
size_t quiz_stop(Quiz *quiz);

static inline bool quiz_is_over(const Quiz *quiz)
{
    return quiz->at >= quiz->count;
}

/* The step of the open question; until that is settled, without its answer. */
Scene quiz_scene(const Quiz *quiz, Pen *pen);

/* Its step's own picture, unless that would put a ? on something else than what is asked. */
Picture quiz_picture(const Quiz *quiz);

/* Lines of marked text. */
const char *say_score(Pen *pen, const Quiz *quiz);

#endif
