/* One input a line, one result a line. */
#include "input/lines.h"
#include "tui/commands/command.h"
#include "tui/commands/status_line.h"

#include <unistd.h>

/* While we wait for a person to type, we are not working. */
static bool next_line(Lines *lines, bool typed, Error *error)
{
    if (typed)
        status_line_hide();
    const bool more = lines_next_entry(lines, error);
    if (typed)
        status_line_resume();
    return more;
}

static Status answer_lines(Invocation *call, Lines *lines, Answer *answer, void *context)
{
    const bool typed = isatty(lines->descriptor);
    if (typed)
        invocation_complain("type one input a line; Ctrl-D ends");
    Text out = {0};
    lines->replies = call->out;
    lines->reply_failure = &call->write_failure;
    while (!call->write_failure && next_line(lines, typed, &call->error)) {
        Error error;
        if (!answer(&out, context, text_string(&lines->line), &error)) {
            error_set(&error, "%s, line %zu: %s", lines->name, lines->number, error.message);
            invocation_complain(error.message);
            call->some_lines_failed = true;
        }
        text_add_char(&out, '\n');
        invocation_write(call, &out);
    }
    text_clear(&out);
    return status_of(!lines->failed);
}

Status command_answer_each(Invocation *call, const char *operands, Answer *answer, void *context)
{
    const char *file = invocation_option(call, OPTION_FILE);
    if (operands && file)
        return WRONG_USAGE(call, "give an operand or --file, not both");
    if (operands) {
        Text out = {0};
        if (!answer(&out, context, operands, &call->error))
            return STATUS_FAILED;
        text_add_char(&out, '\n');
        return invocation_finish(call, &out);
    }
    Lines lines;
    if (!lines_open(&lines, file ? file : "-", &call->error))
        return STATUS_FAILED;
    const Status status = answer_lines(call, &lines, answer, context);
    lines_close(&lines);
    return status;
}
