#include "tui/commands/invocation.h"

#include "base/nearest.h"
#include "input/number.h"
#include "input/source.h"
#include "input/typed.h"
#include "tui/commands/status_line.h"
#include "tui/screen/terminal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

bool invocation_number(Invocation *call, Option option, size_t *number)
{
    const char *typed = invocation_option(call, option);
    return !typed || number_read_size(number, typed, &call->error) ||
           FAIL(&call->error, "--%s: %s", OPTION_TABLE[option].name, call->error.message);
}

static bool read_fractions(Invocation *call)
{
    Nearest nearest = {.typed = invocation_option(call, OPTION_FRACTIONS)};
    call->fractions =
        nearest.typed ? (FractionStyle)nearest_find(&nearest, FRACTION_STYLE_NAMES, FRACTION_STYLES)
                      : FRACTIONS_COMPUTED;
    return call->fractions < FRACTION_STYLES ||
           FAIL(&call->error, "--fractions is computed, lowest or decimal; did you mean %s?",
                nearest.best);
}

static bool read_page_size(Invocation *call)
{
    Nearest nearest = {.typed = invocation_option(call, OPTION_PAGE_SIZE)};
    call->page_size = nearest.typed ? (PageSize)nearest_find(&nearest, PAGE_SIZE_NAMES, PAGE_SIZES)
                                    : PAGE_SIZE_A4;
    return call->page_size < PAGE_SIZES ||
           FAIL(&call->error, "--paper is a4 or letter, not '%s'", brief(nearest.typed).text);
}

static bool read_theme(Invocation *call)
{
    Nearest nearest = {.typed = invocation_option(call, OPTION_THEME)};
    call->theme = nearest.typed ? (Theme)nearest_find(&nearest, THEME_NAMES, THEMES) : THEMES;
    return !nearest.typed || call->theme < THEMES ||
           FAIL(&call->error, "--theme is dark, light or terminal, not '%s'",
                brief(nearest.typed).text);
}

static bool read_decoder(Invocation *call)
{
    DecoderRules *rules = &call->decoder;
    const bool defined = invocation_option(call, OPTION_AS_DEFINED);
    *rules = (DecoderRules){.as_printed = defined || invocation_option(call, OPTION_AS_PRINTED),
                            .exact = invocation_option(call, OPTION_EXACT),
                            .as_defined = defined};
    if (!invocation_number(call, OPTION_BITS, &rules->bits))
        return false;
    if (invocation_option(call, OPTION_BITS) && (rules->bits < 1 || rules->bits > DECODE_MOST_BITS))
        return FAIL(&call->error, "--bits takes a number from 1 to %d", DECODE_MOST_BITS);
    return !rules->exact || !(rules->as_printed || rules->bits) ||
           FAIL(&call->error, "--exact cuts no bits and never borrows; drop it, or --%s",
                rules->bits ? "bits"
                : defined   ? "as-defined"
                            : "as-printed");
}

static size_t fresh_seed(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return ((size_t)now.tv_sec * 1000000000 + (size_t)now.tv_nsec) ^ (size_t)getpid() << 40;
}

Status invocation_prepare(Invocation *call)
{
    for (size_t i = 0; i < call->arguments.operand_count; i++)
        text_printf(&call->operands, "%s%s", i ? " " : "", call->arguments.operands[i]);
    call->ascii = invocation_option(call, OPTION_ASCII) || terminal_needs_ascii();
    call->conventions = (Conventions){
        .code = invocation_option(call, OPTION_CODE),
        .one_based = invocation_option(call, OPTION_ONE_BASED),
        .first_given = invocation_option(call, OPTION_FIRST_LETTER),
        .alphabet = invocation_option(call, OPTION_ALPHABET),
    };
    const char *fields = invocation_option(call, OPTION_FIELDS);
    size_t seed = fresh_seed();
    if (!invocation_number(call, OPTION_SEED, &seed) ||
        !invocation_number(call, OPTION_FIRST_LETTER, &call->conventions.first_letter) ||
        !invocation_number(call, OPTION_HEADER, &call->header) ||
        (fields && !fields_read(&call->fields, fields, &call->error)) || !read_fractions(call) ||
        !read_page_size(call) || !read_theme(call) || !read_decoder(call))
        return STATUS_USAGE;
    call->seed = seed;
    if (call->decoder.exact && !invocation_option(call, OPTION_FRACTIONS))
        call->fractions = FRACTIONS_LOWEST; /* nothing is cut, so nothing depends on the form */
    if (call->conventions.first_letter > SOURCE_MOST_NUMBER)
        return WRONG_USAGE(call, "--first-letter is at most %d", SOURCE_MOST_NUMBER);
    if (call->conventions.code && call->conventions.one_based)
        return WRONG_USAGE(call, "a code always counts from 0; drop --one-based or --code");
    return STATUS_OK;
}

void invocation_write_to(Invocation *call, FILE *out)
{
    struct stat file;
    call->out = out;
    call->out_is_terminal = out == stdout && isatty(STDOUT_FILENO);
    call->out_is_pipe =
        fstat(fileno(out), &file) == 0 && (S_ISFIFO(file.st_mode) || S_ISSOCK(file.st_mode));
}

bool invocation_write(Invocation *call, Text *text)
{
    if (call->out_is_pipe) /* its reader may be a pager, which has the terminal now */
        status_line_end();
    if (call->out_is_terminal)
        status_line_hide();
    if (!call->write_failure &&
        (fwrite(text_string(text), 1, text->length, call->out) < text->length ||
         (call->out_is_terminal && fflush(call->out) != 0)))
        call->write_failure = errno;
    if (call->out_is_terminal)
        status_line_resume();
    text_truncate(text, 0);
    return !call->write_failure;
}

Status invocation_finish(Invocation *call, Text *text)
{
    invocation_write(call, text);
    text_clear(text);
    return STATUS_OK;
}

void invocation_complain(const char *message)
{
    status_line_hide();
    fprintf(stderr, "ranklab: %s\n", message);
    status_line_resume();
}

void invocation_warn(Text *warnings)
{
    for (const char *line = text_string(warnings); *line; line += strcspn(line, "\n") + 1) {
        Error warning;
        error_set(&warning, "%s%.*s",
                  strncmp(line, "note: ", 6) == 0 ? "" : "warning: ", (int)strcspn(line, "\n"),
                  line);
        invocation_complain(warning.message);
    }
    text_clear(warnings);
}

void invocation_remark(Invocation *call, const Remark *remark)
{
    if (!(remark->kind & ~call->remarked))
        return;
    Text note = {0};
    typed_add_remark(&note, remark);
    call->remarked |= remark->kind;
    invocation_warn(&note);
}

Status invocation_trace(Invocation *call, Request *request, Trace **trace)
{
    *trace = NULL;
    *request = (Request){
        .source = invocation_option(call, OPTION_SOURCE),
        .rank = invocation_option(call, OPTION_RANK),
        .word = call->arguments.operand_count ? text_string(&call->operands) : NULL,
        .conventions = call->conventions,
        .seed = call->seed,
        .decoder = call->decoder,
    };
    if (request->word && request->rank)
        return WRONG_USAGE(call, "give a word or --rank, not both");
    Text warnings = {0};
    *trace = request_trace(request, &warnings, &call->error);
    invocation_warn(&warnings);
    return status_of(*trace);
}

bool invocation_source(Invocation *call, Source *source)
{
    Text warnings = {0};
    const bool ok = source_read(source, invocation_option(call, OPTION_SOURCE), &call->conventions,
                                &warnings, &call->error);
    invocation_warn(&warnings);
    call->source_is_choosy = source->shares != SHARES_RADIX;
    return ok;
}
