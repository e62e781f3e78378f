/* Reading what a student typed as an answer. */
#ifndef RANKLAB_CLASSROOM_ANSWER_H
#define RANKLAB_CLASSROOM_ANSWER_H

#include "classroom/quantity.h"

/* 21, 3/8, 0.375, or yes or no as 1 or 0. */
bool answer_read(Fraction *answer, ValueKind kind, const char *typed, Error *error);

/* Whether the typed letters are the marked ones, apart from separators and, unless it counts, case.
 */
bool answer_is_text(const char *typed, const char *marked, bool exact_case);

#endif
