/* A page's question: on a value of its trace, or the teacher's own. */
#include "story/lesson/page_setup.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "story/question/answer.h"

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
    if (strncmp(answer, "−", strlen("−")) == 0)
        answer += strlen("−");
    else if (*answer == '-')
        answer++;
    if (strcasecmp(answer, "yes") == 0 || strcasecmp(answer, "no") == 0)
        return VALUE_YES_OR_NO;
    if (!isdigit((unsigned char)*answer) || answer[strspn(answer, "0123456789./")] ||
        (*answer == '0' && isdigit((unsigned char)answer[1])))
        return VALUE_TEXT;
    return strpbrk(answer, "./") ? VALUE_FRACTION : VALUE_NUMBER;
}

static const char *say_clean(Setup *setup, const char *marked)
{
    Text clean = {0};
    Error unreadable;
    answer_clean(&clean, say_plain(setup, marked), &unreadable);
    return pen_keep(&setup->live->pen, &clean);
}

/* Whether it is a mistake that an answer equals an earlier one. Older lessons may list ½ beside
 * 1/2, or ≤ beside <=, to take both. That is allowed, unless a number is both right and wrong. */
static bool is_repeated(Setup *setup, const Reply *twin, bool right)
{
    bool plain = !twin->text || !strchr(twin->text, *MARK_FRACTION);
    for (size_t i = 0; i < setup->page->answer_count; i++)
        plain = plain && unicode_is_ascii(answer_at(setup, i)->answer.text);
    return plain || (!twin->text && twin->right != right);
}

/* ½ is a number only if the page's other answers are, and no wrong one equals it. */
static bool are_all_numbers(Setup *setup, const char *right)
{
    mpq_t wanted, other;
    Error unreadable;
    mpq_inits(wanted, other, NULL);
    bool numbers = answer_read(wanted, VALUE_FRACTION, right, &unreadable);
    for (size_t i = 0; numbers && i < setup->page->answer_count; i++)
        numbers = answer_read(other, VALUE_FRACTION,
                              say_plain(setup, say_filled(setup, answer_at(setup, i)->answer)),
                              &unreadable) &&
                  (answer_at(setup, i)->right || !mpq_equal(other, wanted));
    mpq_clears(wanted, other, NULL);
    return numbers;
}

static ValueKind typed_kind(Setup *setup, const char *right)
{
    const ValueKind kind = kind_of(say_plain(setup, right));
    const char *clean = say_clean(setup, right);
    const bool numeric = strchr(clean, '/') || kind_of(clean) != VALUE_TEXT;
    if (kind != VALUE_TEXT || !numeric || !are_all_numbers(setup, clean))
        return kind;
    return kind_of(clean) == VALUE_NUMBER ? VALUE_NUMBER : VALUE_FRACTION;
}

static void add_answer(Setup *setup, const LessonAnswer *given)
{
    Question *question = &setup->live->question;
    const char *answer = say_filled(setup, given->answer),
               *reply = given->reply.text ? say_filled(setup, given->reply) : NULL;
    const char *plain = say_plain(setup, answer);
    const bool worded = question->kind == VALUE_TEXT || question->kind == VALUE_CHOICE;
    /* A wrong answer may be a fraction, even if the right one is whole. */
    const ValueKind kind = question->kind == VALUE_NUMBER ? VALUE_FRACTION : question->kind;
    mpq_t number;
    mpq_init(number);
    const bool readable = worded || answer_read(number, kind, plain, &setup->error);
    const Reply *twin;
    if (worded)
        twin = replies_find_text(&question->replies, plain,
                                 question->trace->source.alphabet.exact_case);
    else
        twin = replies_find_number(&question->replies, number);
    if (!readable) {
        COMPLAIN(setup, given->answer.line,
                 "'%s' is not an answer of the kind that the right one is",
                 brief(given->answer.text).text);
    } else if (twin && is_repeated(setup, twin, given->right)) {
        COMPLAIN(setup, given->answer.line, "'%s' equals another answer of this page",
                 brief(given->answer.text).text);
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
    question->kind = typed ? typed_kind(setup, question->answer) : VALUE_CHOICE;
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
    const bool lowest = live->fractions == FRACTIONS_LOWEST && trace_is_exact(live->trace);
    question_begin(question, live->trace, lowest ? FRACTIONS_LOWEST : FRACTIONS_COMPUTED);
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
