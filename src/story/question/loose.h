/* What a student writes around an answer. It is tried only if the answer as typed means nothing. */
#ifndef RANKLAB_STORY_QUESTION_LOOSE_H
#define RANKLAB_STORY_QUESTION_LOOSE_H

#include "story/quantity/quantity.h"

/* The 9/20 of "x = 9/20", and the 3,4,6,5 of "(3,4,6,5)" or "3-4-6-5". 10⁴ becomes 10^4. */
const char *say_loosely(Pen *pen, const char *typed, ValueKind kind);

#endif
