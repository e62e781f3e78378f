/* Reading what a student typed as an answer. */
#ifndef RANKLAB_STORY_QUESTION_ANSWER_H
#define RANKLAB_STORY_QUESTION_ANSWER_H

#include "story/quantity/quantity.h"

/* As clean_text, and with plain fractions. A teacher's answers are cleaned as a student's are. */
bool answer_clean(Text *clean, const char *typed, Error *error);

/* 21, 3/8, 1 1/2, 0.375, or yes or no as 1 or 0. */
bool answer_read(mpq_t answer, ValueKind kind, const char *typed, Error *error);

/* Whether the typed letters are the marked ones, apart from separators and, unless it counts, case.
 */
bool answer_is_text(const char *typed, const char *marked, bool exact_case);

/* What may follow a number, in the singular or the plural. Ended by NULL. */
extern const char *const ANSWER_UNITS[];

/* What is said to an answer that cannot be read as this kind of number. */
const char *answer_advice(ValueKind kind);

/* A student may type λ ≤ 2⁴ as it is shown, or as lambda <= 2^4. */
typedef enum { SPELLED_AS_SHOWN, SPELLED_OUT, SPELLINGS } AnswerSpelling;

/* A text as it is compared: clean, and without marks, spaces, commas and semicolons. */
void answer_add_bare(Text *out, const char *marked, AnswerSpelling spelling, bool exact_case);

#endif
