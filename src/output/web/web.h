/* A word's steps, lessons and quizzes as web pages. Every answer, slip and sentence is worked out
 * here; the page's script only compares what is typed with them, and runs the toy. */
#ifndef RANKLAB_OUTPUT_WEB_WEB_H
#define RANKLAB_OUTPUT_WEB_WEB_H

#include "output/web/page.h"
#include "story/lesson/lesson.h"
#include "story/question/question.h"
#include "story/trace/request.h"
#include "story/trace/selection.h"

enum { WEB_MOST_QUIZ_WORDS = 20 };

bool web_trace_fits(const Trace *trace, Selection steps, Error *error);
void web_write_trace(Text *out, const Trace *trace, Selection steps, FractionStyle fractions);

/* The lesson must have passed live_page_check_all. NULL is the whole course. */
void web_write_lesson(Text *out, const Lesson *lesson);

/* The first word is `trace`, which the request made; the others are drawn from its seed. */
bool web_write_quiz(Text *out, const Trace *trace, const Request *request, size_t words,
                    Error *error);

/* `then` follows the answer. */
void web_add_question(WebPage *page, const Question *question, const char *then);

#endif
