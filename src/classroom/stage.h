/* A lesson's page brought to life: its trace, its step, and its text with the numbers filled in. */
#ifndef RANKLAB_CLASSROOM_STAGE_H
#define RANKLAB_CLASSROOM_STAGE_H

#include "classroom/lesson.h"
#include "classroom/question.h"
#include "trace/request.h"

typedef struct {
    Request request;
    Trace *trace;
    const Step *step;
    bool race; /* the page shows the race in place of the step */
    FractionStyle fractions;
    Model model;
    const char *title, *text, *then; /* marked text */
    bool asks;
    Question question;
    Pen pen;
} Stage;

/* Each mistake is added as a line. The stage needs closing either way, and the lesson must outlive
 * it. */
bool stage_open(Stage *stage, const Lesson *lesson, size_t page, Text *mistakes);
void stage_close(Stage *stage);

/* Tries every page. */
bool stage_check(const Lesson *lesson, Text *mistakes);

/* What a page says in reply to the last answer. */
const char *say_reply(Pen *pen, const Stage *stage);

#endif
