#include "tui/commands/dialogue.h"

#include "base/unicode.h"
#include "tui/commands/status_line.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { COLUMNS = 79 };

bool dialogue_open(Dialogue *dialogue, Invocation *call)
{
    status_line_end();
    *dialogue = (Dialogue){.call = call,
                           .mirrored = isatty(STDIN_FILENO) && !call->out_is_terminal &&
                                       invocation_option(call, OPTION_OUTPUT)};
    if (!lines_open(&dialogue->answers, "-", &call->error))
        return false;
    dialogue->answers.replies = call->out;
    dialogue->answers.reply_failure = &call->write_failure;
    return true;
}

Status dialogue_close(Dialogue *dialogue)
{
    lines_close(&dialogue->answers);
    return status_of(!dialogue->answers.failed);
}

static void show(Dialogue *dialogue, Text *out)
{
    if (dialogue->mirrored)
        fputs(text_string(out), stderr);
    invocation_finish(dialogue->call, out);
}

void dialogue_say(Dialogue *dialogue, const char *marked)
{
    Text rendered = {0}, out = {0};
    notation_render(&rendered, marked, dialogue->call->ascii ? NOTATION_ASCII : NOTATION_UNICODE);
    for (const char *rest = text_string(&rendered); *rest;) {
        const size_t length = unicode_line_bytes(rest, COLUMNS);
        text_printf(&out, "%.*s\n", (int)length, rest);
        rest += length;
        rest += *rest == '\n' ? 1 : strspn(rest, " ");
    }
    text_clear(&rendered);
    show(dialogue, &out);
    dialogue->ended |= dialogue->call->write_failure != 0;
}

void dialogue_ask(Dialogue *dialogue, Question *question)
{
    const bool echoed = isatty(STDIN_FILENO) && dialogue->call->out_is_terminal;
    while (!question->settled && !dialogue->ended) {
        Text out = {0};
        text_add(&out, "> ");
        show(dialogue, &out);
        const bool more = lines_next(&dialogue->answers, &dialogue->call->error);
        const char *typed = more ? text_string(&dialogue->answers.line) : "";
        dialogue->ended = !more || strcasecmp(typed, "quit") == 0;
        if (!echoed || !more) {
            unicode_add_printable(&out, typed);
            text_add_char(&out, '\n');
        }
        invocation_finish(dialogue->call, &out);
        if (!dialogue->ended) {
            question_answer(question, typed);
            dialogue_say(dialogue, question->feedback);
        }
    }
}
