#include "tui/commands/invocation.h"

#include "base/memory.h"
#include "base/nearest.h"
#include "input/number.h"
#include "input/source.h"
#include "input/typed.h"
#include "tui/commands/status_line.h"
#include "tui/screen/terminal.h"

#include <errno.h>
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

/* The place of an option's value among its names: `count` if it is none, and `usual` without it. */
static size_t choice_of(Nearest *nearest, const char *const *names, size_t count, size_t usual)
{
    return nearest->typed ? nearest_find(nearest, names, count) : usual;
}

static bool read_choices(Invocation *call)
{
    Nearest fractions = {.typed = invocation_option(call, OPTION_FRACTIONS)};
    Nearest size = {.typed = invocation_option(call, OPTION_PAGE_SIZE)};
    Nearest theme = {.typed = invocation_option(call, OPTION_THEME)};
    call->fractions = (FractionStyle)choice_of(&fractions, FRACTION_STYLE_NAMES, FRACTION_STYLES,
                                               FRACTIONS_COMPUTED);
    call->page_size = (PageSize)choice_of(&size, PAGE_SIZE_NAMES, PAGE_SIZES, PAGE_SIZE_A4);
    call->theme = (Theme)choice_of(&theme, THEME_NAMES, THEMES, THEMES);
    if (call->fractions == FRACTION_STYLES)
        return FAIL(&call->error, "--fractions is computed, lowest or decimal; did you mean %s?",
                    fractions.best);
    if (call->page_size == PAGE_SIZES)
        return FAIL(&call->error, "--paper is a4 or letter, not '%s'", brief(size.typed).text);
    if (theme.typed && call->theme == THEMES)
        return FAIL(&call->error, "--theme is dark, light or terminal, not '%s'",
                    brief(theme.typed).text);
    return true;
}

static bool read_decoder(Invocation *call)
{
    DecoderRules *rules = &call->decoder;
    *rules = (DecoderRules){.kind = DECODER_CORRECTED};
    if (invocation_option(call, OPTION_EXACT))
        rules->kind = DECODER_EXACT;
    else if (invocation_option(call, OPTION_AS_DEFINED))
        rules->kind = DECODER_AS_DEFINED;
    else if (invocation_option(call, OPTION_AS_PRINTED))
        rules->kind = DECODER_AS_PRINTED;
    if (!invocation_number(call, OPTION_BITS, &rules->bits))
        return false;
    if (invocation_option(call, OPTION_BITS) && (rules->bits < 1 || rules->bits > DECODE_MOST_BITS))
        return FAIL(&call->error, "--bits takes a number from 1 to %d", DECODE_MOST_BITS);
    static const Option INEXACT[] = {OPTION_BITS, OPTION_AS_DEFINED, OPTION_AS_PRINTED};
    for (size_t i = 0; decoder_is_exact(*rules) && i < COUNT_OF(INEXACT); i++)
        if (invocation_option(call, INEXACT[i]))
            return FAIL(&call->error, "--exact cuts no bits and never borrows; drop it, or --%s",
                        OPTION_TABLE[INEXACT[i]].name);
    return true;
}

static size_t fresh_seed(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return ((size_t)now.tv_sec * 1000000000 + (size_t)now.tv_nsec) ^ ((size_t)getpid() << 40);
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
        (fields && !fields_read(&call->fields, fields, &call->error)) || !read_choices(call) ||
        !read_decoder(call))
        return STATUS_USAGE;
    call->seed = seed;
    if (decoder_is_exact(call->decoder) && !invocation_option(call, OPTION_FRACTIONS))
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

bool invocation_flush(Invocation *call, const char *what)
{
    if (fflush(call->out) != 0 && !call->write_failure)
        call->write_failure = errno;
    return !call->write_failure || call->write_failure == EPIPE ||
           FAIL(&call->error, "cannot write the %s: %s", what, strerror(call->write_failure));
}

void invocation_complain(const char *format, ...)
{
    Text raw = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&raw, format, arguments);
    va_end(arguments);
    Error safe;
    error_set(&safe, "%s", text_string(&raw));
    text_clear(&raw);
    status_line_hide();
    fprintf(stderr, "ranklab: %s\n", safe.message);
    status_line_resume();
}

void invocation_warn(Text *warnings)
{
    for (const char *line = text_string(warnings); *line; line += strcspn(line, "\n") + 1) {
        const char *label = strncmp(line, "note: ", strlen("note: ")) == 0 ? "" : "warning: ";
        invocation_complain("%s%.*s", label, (int)strcspn(line, "\n"), line);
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
        .word = invocation_operands(call),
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
