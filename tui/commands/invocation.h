/* One run of a command: what it was given, and where its results and messages go. */
#ifndef RANKLAB_TUI_COMMANDS_INVOCATION_H
#define RANKLAB_TUI_COMMANDS_INVOCATION_H

#include "input/conventions.h"
#include "input/entries.h"
#include "input/pieces.h"
#include "markup/pen.h"
#include "output/export/document/document.h"
#include "story/trace/request.h"
#include "tui/app/theme.h"
#include "tui/commands/options.h"

/* The exit status. */
typedef enum { STATUS_OK, STATUS_FAILED, STATUS_USAGE } Status;

typedef struct {
    Arguments arguments;
    Text operands; /* all of them as one word */
    Conventions conventions;
    FractionStyle fractions;
    DecoderRules decoder;
    PageSize page_size;
    Theme theme; /* THEMES if none was given */
    uint64_t seed;
    bool ascii;

    Lines input;           /* of a batch, once it is opened */
    Fields fields;         /* of that input */
    size_t header;         /* its rows that are no data */
    bool source_is_choosy; /* a heading would hardly be one of its words */

    FILE *out;
    bool out_is_terminal, out_is_pipe;
    int write_failure;      /* an errno value */
    bool some_lines_failed; /* and were reported; the output is whole all the same */
    unsigned remarked;      /* the kinds of remarks that were made */
    Error error;
} Invocation;

#define WRONG_USAGE(call, ...) (error_set(&(call)->error, __VA_ARGS__), STATUS_USAGE)

static inline Status status_of(bool ok)
{
    return ok ? STATUS_OK : STATUS_FAILED;
}

static inline const char *invocation_option(const Invocation *call, Option option)
{
    return call->arguments.values[option];
}

/* All of them as one word, or NULL if there are none. */
static inline const char *invocation_operands(const Invocation *call)
{
    return call->arguments.operand_count > 0 ? text_string(&call->operands) : NULL;
}

/* Whether it asks for another decoder than the corrected one. */
static inline bool invocation_names_decoder(const Invocation *call)
{
    return call->decoder.kind != DECODER_CORRECTED || call->decoder.bits;
}

/* Reads the options that many commands share. */
Status invocation_prepare(Invocation *call);

/* Leaves the number as it is if the option was not given. */
bool invocation_number(Invocation *call, Option option, size_t *number);

void invocation_write_to(Invocation *call, FILE *out);

/* Writes and empties the text. False once nothing more can be written. */
bool invocation_write(Invocation *call, Text *text);

/* The same for a text that is not needed again. */
Status invocation_finish(Invocation *call, Text *text);

/* Fails if any of the output was lost. A reader that has had enough, such as head, is no failure.
 * `what` names the output in the error. */
bool invocation_flush(Invocation *call, const char *what);

/* One line on standard error, made safe to print as an Error is. */
PRINTF_LIKE(1, 2) void invocation_complain(const char *format, ...);

/* Each line as a warning, unless it starts with "note: ". Clears the text. */
void invocation_warn(Text *warnings);

/* A note on standard error, but only the first of each kind. */
void invocation_remark(Invocation *call, const Remark *remark);

/* The word or rank that the command was given, as a trace. */
Status invocation_trace(Invocation *call, Request *request, Trace **trace);

/* The source of -s. It needs clearing either way. */
bool invocation_source(Invocation *call, Source *source);

#endif
