#include "story/question/question.h"

#include "story/question/answer.h"
#include "story/question/loose.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const Help HELP = {"type ?", "type ?"};

enum { QUESTION_DIGITS = 15, QUESTION_COLUMNS = 40 };

void question_begin(Question *question, const Trace *trace, FractionStyle fractions)
{
    *question = (Question){
        .trace = trace,
        .quantity.kind = QUANTITY_KINDS,
        .answer = "",
        .feedback = "",
        .pen = {.fractions = fractions, .digits = QUESTION_DIGITS, .columns = QUESTION_COLUMNS}};
}

void question_ask_for(Question *question, Quantity quantity)
{
    Value value = quantity_value(&question->pen, question->trace, quantity);
    fraction_clear(&value.number);
    question->quantity = quantity;
    question->kind = value.kind;
    question->topic = quantity_topic(question->trace, quantity);
    question->answer = value.said;
    question->wording = wording_for(&question->pen, question->trace, quantity);
    question->step = quantity_step(question->trace, quantity, &question->wording);
    replies_add_right(&question->replies, &question->pen, question->trace, quantity);
}

void question_add_slips(Question *question)
{
    replies_add_slips(&question->replies, &question->pen, question->trace, question->quantity);
}

void question_open(Question *question, const Trace *trace, Quantity quantity)
{
    question_begin(question, trace, trace_is_exact(trace) ? FRACTIONS_LOWEST : FRACTIONS_COMPUTED);
    question_ask_for(question, quantity);
    question_add_slips(question);
}

void question_close(Question *question)
{
    replies_clear(&question->replies);
    pen_clear(&question->pen);
    *question = (Question){0};
}

/* A choice is a sentence, and may have its own full stop. */
static const char *say_ended(Pen *pen, const char *text)
{
    return *text && strchr(".!?", text[strlen(text) - 1]) ? text : say(pen, "%s.", text);
}

const char *say_working(Pen *pen, const Question *question)
{
    Text text = {0};
    text_add(&text, question->kind == VALUE_CHOICE ? "The answer is: " : "The answer is ");
    text_add(&text, say_ended(pen, question->answer));
    for (const char *line = question->wording.working; line && *line;) {
        const size_t length = strcspn(line, "\n");
        text_printf(&text, "\n  %.*s", (int)length, line);
        line += length;
        if (*line == '\n')
            line++;
    }
    return pen_keep(pen, &text);
}

/* A hint is offered only where there is one. */
static const char *say_offer(Pen *pen, bool has_hint, Help help)
{
    if (has_hint)
        return say(pen, "Try again, or %s for a hint.", help.for_hint);
    return say(pen, "Try again, or %s to see it worked out.", help.for_answer);
}

const char *say_verdict(Pen *pen, const Question *question, const Reply *reply, Help help)
{
    const char *more = reply->reply ? say(pen, " %s", reply->reply) : "";
    const char *answer = question->kind == VALUE_CHOICE ? reply->text : question->answer;
    if (reply->right)
        return say(pen, "✓ Right: %s%s", say_ended(pen, answer), more);
    if (question->prediction)
        return say(pen, "✗ No.%s The answer is: %s", more, say_ended(pen, question->answer));
    if (reply->reply)
        return say(pen, "✗%s", more);
    return say(pen, "✗ Not that one. %s", say_offer(pen, question->wording.hint, help));
}

const char *say_hint(Pen *pen, const Question *question)
{
    return say(pen, "Hint: %s", question->wording.hint);
}

const char *say_miss(Pen *pen, const Question *question, Miss miss, Help help)
{
    static const char *const DIRECTIONS[] = {"", ": too small", ": too large"};
    if (miss < MISS_HINTED)
        return say(pen, "✗ Not quite%s. %s", DIRECTIONS[miss],
                   say_offer(pen, question->wording.hint, help));
    if (miss == MISS_HINTED && question->wording.hint)
        return say(pen, "✗ Not yet. %s", say_hint(pen, question));
    return say(pen, "✗ Not yet. %s", say_offer(pen, false, help));
}

const char *say_choices(Pen *pen, const Question *question)
{
    Text text = {0};
    for (size_t i = 0; question->kind == VALUE_CHOICE && i < question->replies.count; i++)
        text_printf(&text, "\n  %c) %s", (int)('a' + i), question->replies.replies[i].text);
    return pen_keep(pen, &text);
}

static void give_help(Question *question, bool all)
{
    if (all || question->hinted || !question->wording.hint) {
        question->feedback = say_working(&question->pen, question);
        question->settled = true;
        return;
    }
    question->feedback = say_hint(&question->pen, question);
    question->hinted = true;
}

/* `first` is what a first miss is told, if nobody expected it. */
static void judge(Question *question, const Reply *reply, Miss first)
{
    Pen *pen = &question->pen;
    question->solved = reply && reply->right;
    question->settled = question->solved || question->prediction;
    if (!question->solved)
        question->misses++;
    if (reply) {
        question->feedback = say_verdict(pen, question, reply, HELP);
    } else if (question->misses == 1) {
        question->feedback = say_miss(pen, question, first, HELP);
    } else {
        const Miss miss = question->hinted ? MISS_AGAIN : MISS_HINTED;
        question->feedback = say_miss(pen, question, miss, HELP);
        question->hinted = true;
    }
}

static void answer_choice(Question *question, const char *typed)
{
    const Replies *choices = &question->replies;
    const bool lettered = isalpha((unsigned char)*typed) && !typed[1 + strspn(typed + 1, ") ")];
    const size_t place = lettered ? (size_t)(tolower((unsigned char)*typed) - 'a') : SIZE_MAX;
    const Reply *reply = replies_find_text(choices, typed, false);
    if (place < choices->count)
        reply = &choices->replies[place];
    if (reply)
        judge(question, reply, MISS_FIRST);
    else
        question->feedback =
            say(&question->pen, "Type a letter from a to %c.", (int)('a' + choices->count - 1));
}

static void answer_number(Question *question, const char *typed)
{
    mpq_t number;
    Error error;
    mpq_init(number);
    if (answer_read(number, question->kind, typed, &error) ||
        answer_read(number, question->kind, say_loosely(&question->pen, typed, question->kind),
                    &error)) {
        const Reply *right = question->replies.replies;
        while (!right->right)
            right++;
        judge(question, replies_find_number(&question->replies, number),
              mpq_cmp(number, right->from) > 0 ? MISS_TOO_LARGE : MISS_TOO_SMALL);
    } else {
        question->feedback = say(&question->pen, "%s", error.message);
    }
    mpq_clear(number);
}

static const Reply *find_text(Question *question, const char *typed)
{
    const bool exact_case = question->trace->source.alphabet.exact_case;
    const Reply *reply = replies_find_text(&question->replies, typed, exact_case);
    if (reply)
        return reply;
    return replies_find_text(&question->replies, say_loosely(&question->pen, typed, VALUE_TEXT),
                             exact_case);
}

void question_answer(Question *question, const char *typed)
{
    typed += strspn(typed, " \t");
    const Reply *text = find_text(question, typed);
    const bool all = strcasecmp(typed, "show") == 0;
    const bool wants_help =
        all || !*typed || strcmp(typed, "?") == 0 || strcasecmp(typed, "hint") == 0;
    /* The right word may well be "?" or "show". */
    if (wants_help && !(text && text->right))
        give_help(question, all);
    else if (question->kind == VALUE_CHOICE)
        answer_choice(question, typed);
    else if (question->kind == VALUE_TEXT)
        judge(question, text, MISS_FIRST);
    else
        answer_number(question, typed);
}
