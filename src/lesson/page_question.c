/* A page's question: on a value of its trace, or the teacher's own. */
#include "lesson/page_setup.h"

#include "base/memory.h"
#include "question/answer.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const LessonAnswer *answer_at(const Setup *setup, size_t i)
{
    return &setup->lesson->answers[setup->page->first_answer + i];
}

static const char *say_plain(Setup *setup, const char *marked)
{
    Text text = {0};
    notation_render(&text, marked, NOTATION_UNICODE);
    return pen_keep(&setup->live->pen, &text);
}

/* 0110 and 2,5 are words, not numbers. */
static ValueKind kind_of(const char *answer)
{
    answer += strncmp(answer, "−", strlen("−")) == 0 ? strlen("−") : *answer == '-';
    if (strcasecmp(answer, "yes") == 0 || strcasecmp(answer, "no") == 0)
        return VALUE_YES_OR_NO;
    if (!isdigit((unsigned char)*answer) || answer[strspn(answer, "0123456789./")] ||
        (*answer == '0' && isdigit((unsigned char)answer[1])))
        return VALUE_TEXT;
    return strpbrk(answer, "./") ? VALUE_FRACTION : VALUE_NUMBER;
}

static void add_answer(Setup *setup, const LessonAnswer *given)
{
    Question *question = &setup->live->question;
    const char *answer = say_filled(setup, given->answer),
               *reply = given->reply.text ? say_filled(setup, given->reply) : NULL;
    const bool worded = question->kind == VALUE_TEXT || question->kind == VALUE_CHOICE;
    mpq_t number;
    mpq_init(number);
    if (!worded &&
        !answer_read(number, question->kind == VALUE_NUMBER ? VALUE_FRACTION : question->kind,
                     say_plain(setup, answer), &setup->error)) {
        error_set(&setup->error, "'%s' is not an answer of the kind that the right one is",
                  brief(given->answer.text).text);
        blame(setup, given->answer.line);
    } else if (worded ? replies_find_text(&question->replies, say_plain(setup, answer),
                                          question->trace->source.alphabet.exact_case)
                      : replies_find_number(&question->replies, number)) {
        error_set(&setup->error, "'%s' equals another answer of this page",
                  brief(given->answer.text).text);
        blame(setup, given->answer.line);
    } else if (worded) {
        replies_add_text(&question->replies, answer, given->right, reply);
    } else {
        replies_add_range(&question->replies, number, number, given->right, reply);
    }
    mpq_clear(number);
}

static bool begin_own(Setup *setup, bool typed)
{
    Question *question = &setup->live->question;
    for (size_t i = setup->page->answer_count; i-- > 0;)
        if (answer_at(setup, i)->right)
            question->answer = say_filled(setup, answer_at(setup, i)->answer);
    question->kind = typed ? kind_of(say_plain(setup, question->answer)) : VALUE_CHOICE;
    if (!*question->answer)
        return FAIL(&setup->error, "this question needs a @right answer");
    return typed || setup->page->answer_count > 1 ||
           FAIL(&setup->error, "a choice needs a @wrong answer too");
}

static bool begin(Setup *setup, const char *asked)
{
    Question *question = &setup->live->question;
    const bool typed = strcasecmp(asked, "typed") == 0;
    question->prediction = strcasecmp(asked, "prediction") == 0;
    if (setup->lesson->format > 1 &&
        (typed || question->prediction || strcasecmp(asked, "choice") == 0))
        return begin_own(setup, typed);
    Quantity quantity;
    if (!quantity_read(&quantity, setup->live->trace, asked, &setup->error))
        return false;
    question_ask_for(question, quantity);
    return true;
}

void open_question(Setup *setup)
{
    LivePage *live = setup->live;
    Question *question = &live->question;
    const LessonLine *settings = setup->page->settings;
    if (!settings[DIRECTIVE_ASK].text) {
        error_set(&setup->error, "@hint and @then need an @ask on their page, and so do answers");
        if (settings[DIRECTIVE_HINT].text || settings[DIRECTIVE_THEN].text)
            blame(setup, max_size(settings[DIRECTIVE_HINT].line, settings[DIRECTIVE_THEN].line));
        if (setup->page->answer_count > 0)
            blame(setup, answer_at(setup, 0)->answer.line);
        return;
    }
    /* An answer must be exact, so it is never a decimal. */
    question_begin(question, live->trace,
                   live->fractions == FRACTIONS_LOWEST && live->trace->decoding.rules.exact
                       ? FRACTIONS_LOWEST
                       : FRACTIONS_COMPUTED);
    live->asks = begin(setup, settings[DIRECTIVE_ASK].text);
    if (!live->asks) {
        blame(setup, settings[DIRECTIVE_ASK].line);
        return;
    }
    for (size_t i = 0; i < setup->page->answer_count; i++)
        add_answer(setup, answer_at(setup, i));
    if (question->quantity.kind != QUANTITY_KINDS)
        question_add_slips(question);
    if (settings[DIRECTIVE_HINT].text)
        question->wording.hint = say_filled(setup, settings[DIRECTIVE_HINT]);
    if (!*live->text && question->wording.prompt)
        live->text = question->wording.prompt;
}
