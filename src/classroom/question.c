#include "classroom/question.h"

#include "classroom/answer.h"
#include "narration/narration.h"

#include <string.h>
#include <strings.h>

enum { QUESTION_DIGITS = 15, QUESTION_COLUMNS = 40 };

void question_open(Question *question, const Trace *trace, Quantity quantity)
{
    *question = (Question){.trace = trace,
                           .quantity = quantity,
                           .feedback = "",
                           .pen = {.digits = QUESTION_DIGITS, .columns = QUESTION_COLUMNS}};
    question->wording = wording_for(&question->pen, trace, quantity);
}

void question_close(Question *question)
{
    pen_clear(&question->pen);
    *question = (Question){0};
}

static const char *say_answer(Question *question)
{
    return say_quantity(&question->pen, question->trace, question->quantity.kind,
                        question->quantity.at);
}

static void show_working(Question *question)
{
    Text text = {0};
    text_printf(&text, "The answer is %s.", say_answer(question));
    const Step *step = question->wording.step;
    if (question->quantity.kind == QUANTITY_BORROW && step->kind == STEP_BOUNDS) {
        text_add(&text, " The slice does not start above λ⁺, so the letters stand.");
    } else if (step) {
        const Narration narration = narrate(&question->pen, question->trace, step);
        for (size_t i = 0; i < NARRATION_FORMULAS && narration.formulas[i]; i++)
            text_printf(&text, "\n  %s", narration.formulas[i]);
    }
    question->feedback = pen_keep(&question->pen, &text);
    question->settled = true;
}

static void give_help(Question *question)
{
    if (question->hinted || !question->wording.hint) {
        show_working(question);
        return;
    }
    question->feedback = say(&question->pen, "Hint: %s", question->wording.hint);
    question->hinted = true;
}

static void judge(Question *question, bool right, const char *slip)
{
    Pen *pen = &question->pen;
    if (right) {
        question->feedback = say(pen, "✓ Right: %s.", say_answer(question));
        question->settled = question->solved = true;
    } else if (++question->misses == 1 || slip) {
        question->feedback =
            say(pen, "✗ %s", slip ? slip : "Not quite. Try again, or type ? for a hint.");
    } else if (!question->hinted && question->wording.hint) {
        question->feedback = say(pen, "✗ Not yet. Hint: %s", question->wording.hint);
        question->hinted = true;
    } else {
        question->feedback = "✗ Not yet. Try again, or type ? to see it worked out.";
        question->hinted = true;
    }
}

void question_answer(Question *question, const char *typed)
{
    typed += strspn(typed, " \t");
    if (!*typed || strcmp(typed, "?") == 0 || strcasecmp(typed, "hint") == 0 ||
        strcasecmp(typed, "show") == 0) {
        Value value = quantity_value(&question->pen, question->trace, question->quantity);
        fraction_clear(&value.number);
        /* A word of the source may well be "?" or "show". */
        if (value.kind != VALUE_TEXT || !answer_is_text(typed, value.said, false)) {
            (strcasecmp(typed, "show") == 0 ? show_working : give_help)(question);
            return;
        }
    }
    Value value = quantity_value(&question->pen, question->trace, question->quantity);
    Fraction answer;
    Error error;
    fraction_init(&answer);
    if (value.kind == VALUE_TEXT)
        judge(question,
              answer_is_text(typed, value.said, question->trace->source.alphabet.exact_case), NULL);
    else if (answer_read(&answer, value.kind, typed, &error))
        judge(question, fraction_compare(&answer, value.number.p, value.number.q) == 0,
              say_slip(question->trace, question->quantity, &answer));
    else
        question->feedback = say(&question->pen, "%s", error.message);
    fraction_clear(&answer);
    fraction_clear(&value.number);
}
