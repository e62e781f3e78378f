/* ranklab trace and ranklab dot: a word's steps as a handout, or as a diagram. */
#include "output/export/export.h"

#include "base/nearest.h"
#include "base/outfile.h"
#include "tui/commands/command.h"
#include "tui/commands/endings.h"
#include "tui/commands/export_options.h"
#include "tui/commands/status_line.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

/* What differs between the two commands. */
static const struct {
    const char *command, *usual_format, *formats, *example_name;
} KINDS[] = {
    [EXPORT_DOCUMENT] = {"trace", "text", "text, markdown, latex, pdf, html and json", "handout"},
    [EXPORT_DIAGRAM] = {"dot", "dot", "dot, gv, svg, png and pdf", "tree"},
};

/* By --format, or else by the ending of -o. For a handout, an unknown ending means text. */
static Status choose_format(const ExportFormat **format, Invocation *call, ExportKind kind)
{
    const char *name = invocation_format(call, KINDS[kind].usual_format),
               *choices = KINDS[kind].formats;
    *format = export_format(kind, name);
    if (*format)
        return STATUS_OK;
    const ExportFormat *other =
        export_format(kind == EXPORT_DIAGRAM ? EXPORT_DOCUMENT : EXPORT_DIAGRAM, name);
    if (other)
        return WRONG_USAGE(call, "%s is a format of 'ranklab %s'; this command writes %s",
                           other->name, KINDS[other->kind].command, choices);
    if (kind == EXPORT_DOCUMENT && !invocation_option(call, OPTION_FORMAT)) {
        if (!endings_allow(call, PLAIN_PROSE, ".md, .tex, .pdf, .html or .json"))
            return STATUS_USAGE;
        invocation_complain("note: .%s is not a format, so this is plain text; the formats are %s",
                            brief(name).text, choices);
        *format = export_format(kind, "text");
        return STATUS_OK;
    }
    Nearest nearest = {.typed = name};
    for (const ExportFormat *known = EXPORT_FORMATS; known->name; known++)
        if (known->kind == kind)
            nearest_offer(&nearest, known->name);
    return WRONG_USAGE(call, "there is no format '%s'%s The formats are %s", brief(name).text,
                       nearest_suggestion(&nearest).text, choices);
}

/* Whether a file is named as a frame of this view and format is: encode-07.svg. */
static bool is_frame(const char *name, const char *stem, const ExportFormat *format)
{
    const size_t length = strlen(stem);
    if (strncmp(name, stem, length) != 0 || name[length] != '-')
        return false;
    const char *number = name + length + 1, *dot = number + strspn(number, "0123456789");
    return dot >= number + 2 && *dot == '.' && strcmp(dot + 1, format->name) == 0;
}

/* Frames that are left from a longer word would be mistaken for the new word's. */
static void remove_old_frames(const char *path, const char *stem, const ExportFormat *format,
                              size_t count, int digits)
{
    DIR *folder = opendir(path);
    if (!folder)
        return;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        if (!is_frame(entry->d_name, stem, format))
            continue;
        const char *number = strchr(entry->d_name, '-') + 1;
        const size_t place = strtoul(number, NULL, 10);
        if (place > 0 && (place > count || number[digits] != '.'))
            unlinkat(dirfd(folder), entry->d_name, 0);
    }
    closedir(folder);
}

static bool write_frames(Invocation *call, const ExportFormat *format, const Trace *trace,
                         ExportOptions options, View view)
{
    const char *folder = invocation_option(call, OPTION_FRAMES),
               *stem = options.automaton ? "source" : VIEW_NAMES[view];
    if (mkdir(folder, 0777) != 0 && errno != EEXIST)
        return FAIL(&call->error, "cannot make the folder %s: %s", folder, strerror(errno));
    const size_t count = trace_end_step(trace, view)->place + 1;
    const int digits = snprintf(NULL, 0, "%02zu", count);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        Text path = {0}, content = {0};
        options.steps.last = trace_first_step(trace, view) + i;
        text_printf(&path, "%s/%s-%0*zu.%s", folder, stem, digits, i + 1, format->name);
        ok = export_make(&content, format, trace, &options, &call->error) &&
             outfile_save(path.bytes, &content, &call->error);
        progress_report(status_line_progress(), i, count);
        text_clear(&path);
        text_clear(&content);
        options.warnings = NULL; /* every frame would say the same */
    }
    if (ok)
        remove_old_frames(folder, stem, format, count, digits);
    return ok;
}

static Status write_export(Invocation *call, const ExportFormat *format, const Trace *trace,
                           ExportOptions options)
{
    const View view = first_of_views(options.steps.views);
    if (options.automaton && !trace_is_in(trace, FOR_OWN_SETS))
        return status_of(
            FAIL(&call->error,
                 "--view source draws the automaton of a set of one's own, such as -s '%s'",
                 FAMILY_WORDS.example));
    if (format->kind == EXPORT_DIAGRAM && !invocation_has_views(call, trace, options.steps.views))
        return STATUS_FAILED;
    if (invocation_option(call, OPTION_STEP)) {
        options.steps.last =
            step_read(trace, view, invocation_option(call, OPTION_STEP), &call->error);
        if (!options.steps.last)
            return STATUS_FAILED;
    }
    Text content = {0}, warnings = {0};
    options.warnings = &warnings;
    bool made;
    if (invocation_option(call, OPTION_FRAMES))
        made = write_frames(call, format, trace, options, view);
    else
        made = export_make(&content, format, trace, &options, &call->error);
    return invocation_deliver(call, made, &content, &warnings);
}

static Status run_export(Invocation *call, ExportKind kind)
{
    const View usual = kind == EXPORT_DOCUMENT ? TRACE_VIEWS : invocation_usual_view(call);
    const ExportFormat *format;
    ExportOptions options = {.fractions = call->fractions,
                             .depth = AUTOMATIC_DEPTH,
                             .page_size = call->page_size,
                             .mono = invocation_option(call, OPTION_MONO),
                             .ascii = call->ascii,
                             .brief = invocation_option(call, OPTION_BRIEF)};
    const char *view = invocation_option(call, OPTION_VIEW);
    options.automaton = kind == EXPORT_DIAGRAM && view && strcasecmp(view, "source") == 0;
    if (options.automaton) /* its steps are those of Count */
        call->arguments.values[OPTION_VIEW] = VIEW_NAMES[VIEW_COUNT];
    if (choose_format(&format, call, kind) != STATUS_OK ||
        !invocation_views(call, &options.steps.views, usual) ||
        !invocation_number(call, OPTION_DEPTH, &options.depth))
        return STATUS_USAGE;
    if (invocation_option(call, OPTION_FRAMES) &&
        (invocation_option(call, OPTION_STEP) || invocation_option(call, OPTION_OUTPUT)))
        return WRONG_USAGE(call, "--frames writes every step to a file of its own; drop --step and "
                                 "-o, and use --format");
    if (options.brief && (invocation_option(call, OPTION_STEP) || !export_document_style(format)))
        return WRONG_USAGE(call,
                           "--brief is a whole handout, as text, markdown, latex or pdf; drop %s",
                           invocation_option(call, OPTION_STEP) ? "--step" : "it");
    if (format->render && !invocation_option(call, OPTION_FRAMES) &&
        !invocation_takes_bytes(call, KINDS[kind].example_name))
        return STATUS_USAGE;
    Request request;
    Trace *trace;
    Status status = invocation_trace(call, &request, &trace);
    if (status == STATUS_OK)
        status = write_export(call, format, trace, options);
    trace_free(trace);
    return status;
}

static Status run_trace(Invocation *call)
{
    return run_export(call, EXPORT_DOCUMENT);
}

static Status run_dot(Invocation *call)
{
    return run_export(call, EXPORT_DIAGRAM);
}

#define WITH_EXPORTS \
    (WITH_A_WORD | WITH(VIEW) | WITH(STEP) | WITH(FORMAT) | WITH(FRACTIONS) | WITH_DECODERS)

const Command COMMAND_TRACE = {
    .name = "trace",
    .operands = " [WORD]",
    .summary = "print every step, as a handout, a web page or JSON",
    .details = "Prints a word's steps as a worked example. The formats are text, markdown,\n"
               "latex, pdf (through LaTeX), html (a page to step through) and json; the ending\n"
               "of -o chooses too. --view takes several views with commas.\n",
    .examples = "ranklab trace BANANA\n"
                "ranklab trace --brief -o handout.tex\n"
                "ranklab trace BANANA -o banana.html\n"
                "ranklab trace -s binary:8,3 --rank 19 --format json\n",
    .options = WITH_EXPORTS | WITH(BRIEF) | WITH(PAGE_SIZE),
    .has_formats = true,
    .run = run_trace,
};

const Command COMMAND_DOT = {
    .name = "dot",
    .operands = " [WORD]",
    .summary = "draw the tree, as a dot graph or a picture",
    .details = "Draws the bracket tree (--view encode), the decoder's visit (decode), Horner's\n"
               "comb beside the tree (horner), Cover's sum (count), or the automaton of a words:\n"
               "source (source). The formats are dot, and through Graphviz svg, png and pdf; the\n"
               "ending of -o chooses too.\n",
    .examples = "ranklab dot -o tree.svg\n"
                "ranklab dot -s binary:8,3 --rank 19 --view decode -o borrow.pdf\n"
                "ranklab dot BANANA --frames slides --format png\n",
    .options = WITH_EXPORTS | WITH(FRAMES) | WITH(DEPTH) | WITH(MONO),
    .has_formats = true,
    .run = run_dot,
};
