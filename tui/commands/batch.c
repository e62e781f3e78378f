/* One input a line, one result a line. */
#include "base/memory.h"
#include "input/clean.h"
#include "input/entries.h"
#include "input/fields.h"
#include "input/source.h"
#include "tui/commands/command.h"
#include "tui/commands/status_line.h"

#include <string.h>
#include <unistd.h>

/* The lines of title and header that a table may begin with. */
enum { MOST_HEADINGS = 3 };

enum { LEAST_ALIKE = 3, MOST_HELD_BYTES = 1 << 24, MOST_TRIED_COLUMNS = 24, ENDING_BYTES = 12 };

typedef struct {
    Invocation *call;
    Answer *answer;
    void *context;
    Entries entries;
    Text out, picked;
    bool typed, only_headings;
    size_t taken;

    /* Until a line succeeds, failures wait, in case they all have one cause. */
    bool reporting;
    Text held, last_line;
    Error last, kind;
    size_t failures, alike;
} Batch;

static bool answer_line(Batch *batch, const Fields *fields, const char *line, Error *error)
{
    text_truncate(&batch->out, 0);
    if (fields->count == 0)
        return batch->answer(&batch->out, batch->context, line, error);
    size_t empty;
    if (!fields_pick(&batch->picked, &empty, fields, line, error))
        return false;
    const bool ok = batch->answer(&batch->out, batch->context, batch->picked.bytes, error);
    if (!ok && empty)
        error_set(error, "column %zu is empty, so %s", empty, error->message);
    return ok;
}

/* What a message says, without the input and the numbers that differ from line to line. */
static Error kind_of(const Error *error)
{
    const char *tail = strstr(error->message, ", but ");
    if (!tail)
        tail = strrchr(error->message, ';');
    if (!tail)
        tail = error->message + max_size(strlen(error->message), ENDING_BYTES) - ENDING_BYTES;
    Error kind = {0};
    for (size_t length = 0; *tail; tail++)
        if (!is_digit(*tail))
            kind.message[length++] = *tail;
    return kind;
}

static void report_held(Batch *batch)
{
    batch->reporting = true;
    if (batch->held.length == 0)
        return;
    status_line_hide();
    fputs(batch->held.bytes, stderr);
    status_line_resume();
    text_clear(&batch->held);
}

static void note_failure(Batch *batch, const char *line, size_t number, const Error *error)
{
    const Error kind = kind_of(error);
    batch->alike = strcmp(kind.message, batch->kind.message) == 0 ? batch->alike + 1 : 1;
    batch->kind = kind;
    batch->failures++;
    batch->call->some_lines_failed = true;
    text_set(&batch->last_line, line);
    error_set(&batch->last, "line %zu: %s", number, error->message);
    text_printf(&batch->held, "ranklab: %s, %s\n", brief(batch->entries.lines->name).text,
                batch->last.message);
    if (batch->reporting || batch->held.length > MOST_HELD_BYTES)
        report_held(batch);
}

static void take_line(Batch *batch, const char *line, size_t number)
{
    Error error;
    batch->taken++;
    if (answer_line(batch, &batch->entries.fields, line, &error))
        report_held(batch);
    else
        note_failure(batch, line, number, &error);
    text_add_char(&batch->out, '\n');
    invocation_write(batch->call, &batch->out);
}

/* The longest run of columns that would have done for the last line. */
static bool find_columns(Batch *batch, Fields *found)
{
    const size_t columns = fields_count(batch->last_line.bytes);
    Error unused;
    batch->call->remarked = ~0U; /* as if all were made, so that these trials make none */
    for (size_t length = min_size(columns, MOST_TRIED_COLUMNS);
         length > 0 && columns <= MOST_TRIED_COLUMNS; length--)
        for (size_t first = 1; first + length <= columns + 1; first++) {
            *found = (Fields){.ranges = {{first, first + length - 1}}, .count = 1};
            if (answer_line(batch, found, batch->last_line.bytes, &unused))
                return true;
        }
    return false;
}

static void report_at_end(Batch *batch)
{
    /* If every line fails for one reason, one message is enough. Headings may have another. */
    const bool all_alike = batch->alike >= 2 && batch->alike + MOST_HEADINGS >= batch->failures;
    if (batch->reporting || batch->failures < LEAST_ALIKE || !all_alike) {
        report_held(batch);
        return;
    }
    Fields found;
    Error mend;
    /* Where the user chose columns, no others are suggested: they might fit and yet hold the wrong
     * word, such as a lottery draw with its bonus ball. */
    if (batch->entries.fields.count > 0)
        error_set(&mend, "check the source, and the columns that --fields picks");
    else if (!find_columns(batch, &found))
        error_set(&mend, "check the source and the options, or pick columns with --fields");
    else if (found.ranges[0].first == found.ranges[0].last)
        error_set(&mend, "if it is a table, try --fields %zu", found.ranges[0].first);
    else
        error_set(&mend, "if it is a table, try --fields %zu-%zu", found.ranges[0].first,
                  found.ranges[0].last);
    invocation_complain("%s: all %zu lines fail; %s. For example, %s", batch->entries.lines->name,
                        batch->failures, mend.message, batch->last.message);
}

/* The status line would say "working" while we only wait for a person to type. */
static bool next_line(Batch *batch)
{
    if (batch->typed)
        status_line_hide();
    const bool more =
        !batch->call->write_failure && entries_next(&batch->entries, &batch->call->error);
    if (batch->typed)
        status_line_resume();
    return more;
}

/* A line without numbers is a heading if it is no valid input. Where every word is valid, as in a
 * radix, that tells nothing, and it is enough that a line with numbers follows. */
static bool is_heading(Batch *batch, const char *line, bool numbers_follow)
{
    Error unused;
    return (numbers_follow && !batch->call->source_is_choosy) ||
           !answer_line(batch, &batch->entries.fields, line, &unused);
}

/* Reads ahead to the first line that has a number, but past no more than MOST_HEADINGS. In "Draws /
 * date,balls / 2024,7", the first two are then passed over as headings, and the third is answered.
 */
static void take_first_lines(Batch *batch)
{
    Text first[MOST_HEADINGS + 1] = {0};
    size_t numbers[MOST_HEADINGS + 1], count = 0, headings = 0;
    bool numbered = false;
    for (; count <= MOST_HEADINGS && !numbered && next_line(batch); count++) {
        text_set(&first[count], text_string(&batch->entries.lines->line));
        numbers[count] = batch->entries.number;
        numbered = fields_have_number(first[count].bytes);
    }
    while (headings + 1 < count && is_heading(batch, first[headings].bytes, numbered))
        headings++;
    if (headings > 0)
        invocation_complain("note: %s: the text %s line %zu is passed over, as a title or a "
                            "header; if it is data, add --header 0",
                            batch->entries.lines->name, headings > 1 ? "up to" : "of",
                            numbers[headings - 1]);
    batch->only_headings = !numbered && headings + 1 == count && count <= MOST_HEADINGS;
    for (size_t i = 0; i < count; i++) {
        if (i >= headings)
            take_line(batch, first[i].bytes, numbers[i]);
        text_clear(&first[i]);
    }
}

static bool open_input(Invocation *call)
{
    const char *file = invocation_option(call, OPTION_FILE);
    if (call->input.buffer) /* it was opened to look for its columns */
        return true;
    return lines_open_in_place(&call->input, file ? file : "-", &call->error);
}

static void add_notes(const Batch *batch)
{
    const Lines *lines = batch->entries.lines;
    Text notes = {0};
    entries_add_notes(&notes, &batch->entries);
    if (!lines->failed && invocation_option(batch->call, OPTION_FILE) && batch->taken == 0)
        warning_add(&notes, "note: %s has no input to answer", brief(lines->name).text);
    if (batch->only_headings && batch->failures > 0)
        warning_add(&notes, "note: %s may be a header alone, with no row of data",
                    brief(lines->name).text);
    invocation_warn(&notes);
}

static Status answer_lines(Batch *batch)
{
    Invocation *call = batch->call;
    Lines *lines = &call->input;
    batch->entries.lines = lines;
    if (!open_input(call))
        return STATUS_FAILED;
    batch->reporting = batch->typed = isatty(lines->descriptor);
    if (batch->typed)
        invocation_complain("type one input a line; Ctrl-D ends");
    lines->replies = call->out;
    lines->reply_failure = &call->write_failure;
    for (size_t left = call->header; left > 0 && next_line(batch);)
        left--;
    if (batch->entries.fields.count > 0 && !batch->typed && !invocation_option(call, OPTION_HEADER))
        take_first_lines(batch);
    while (next_line(batch))
        take_line(batch, text_string(&lines->line), batch->entries.number);
    report_at_end(batch);
    add_notes(batch);
    if (lines->is_output && !lines->failed && batch->failures > 0)
        return status_of(FAIL(&call->error, "%s stays as it was, since not every line was answered",
                              lines->name));
    return status_of(!lines->failed);
}

static bool input_has_fields(Invocation *call)
{
    if (call->fields.count == 0)
        return call->arguments.operand_count == 0;
    if (call->arguments.operand_count > 0)
        return fields_fit(&call->fields, text_string(&call->operands));
    return open_input(call) && !isatty(call->input.descriptor) &&
           entries_have_fields(&call->input, &call->fields, &call->error);
}

Status command_assign_fields(Invocation *call, const Command *command)
{
    const char *spec = invocation_option(call, OPTION_SOURCE);
    const bool reads = command->options & WITH(FILE),
               listed = spec && family_read(spec, &call->error) == &FAMILY_LIST;
    const bool given = call->fields.count > 0 || call->header > 0;
    /* A roster, or the command's own input, has the first claim on them. Only then a list's file.
     */
    if (!given || invocation_option(call, OPTION_ROSTER))
        return STATUS_OK;
    if (reads && (!listed || input_has_fields(call)))
        return STATUS_OK;
    if (!listed)
        return WRONG_USAGE(
            call,
            "here --fields and --header are for a list's file, as in -s list:FILE --fields 2");
    call->conventions.fields = invocation_option(call, OPTION_FIELDS);
    call->conventions.header = call->header;
    call->fields.count = call->header = 0;
    return status_of(!call->input.failed);
}

Status command_answer_each(Invocation *call, const char *operands, Answer *answer, void *context)
{
    Batch batch = {
        .call = call, .answer = answer, .context = context, .entries.fields = call->fields};
    if (operands && invocation_option(call, OPTION_FILE))
        return WRONG_USAGE(call, "give an operand or --file, not both");
    Status status = STATUS_OK;
    if (!operands) {
        status = answer_lines(&batch);
    } else if (!answer_line(&batch, &batch.entries.fields, operands, &call->error)) {
        status = STATUS_FAILED;
    } else {
        text_add_char(&batch.out, '\n');
        invocation_write(call, &batch.out);
    }
    text_clear(&batch.out);
    text_clear(&batch.picked);
    text_clear(&batch.held);
    text_clear(&batch.last_line);
    return status;
}
