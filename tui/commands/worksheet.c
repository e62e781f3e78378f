/* ranklab worksheet: exercises for paper. */
#include "classroom/worksheet.h"

#include "base/outfile.h"
#include "export/export.h"
#include "tui/commands/command.h"

static const DocumentStyle *style_of(const ExportFormat *format)
{
    if (!format)
        return NULL;
    return format->write == export_markdown ? &DOCUMENT_MARKDOWN
           : format->write == export_latex  ? &DOCUMENT_LATEX
           : format->write == export_text   ? &DOCUMENT_TEXT
                                            : NULL;
}

static Status run(Invocation *call)
{
    const char *named = invocation_option(call, OPTION_FORMAT),
               *output = invocation_option(call, OPTION_OUTPUT),
               *source = invocation_option(call, OPTION_SOURCE);
    const char *format = named                            ? named
                         : output && *path_ending(output) ? path_ending(output)
                                                          : "markdown";
    Worksheet sheet = {
        /* The seed is fixed, so that --answers solves the sheet that was just printed. */
        .request = {.source = source ? source : FAMILY_BINARY.example,
                    .conventions = call->conventions,
                    .seed = invocation_option(call, OPTION_SEED) ? call->seed : 1},
        .style = style_of(export_format(format)),
        .answers = invocation_option(call, OPTION_ANSWERS),
        .ascii = call->ascii,
    };
    if (call->arguments.operand_count > 0)
        return WRONG_USAGE(call, "worksheet takes no word; name a source, as in -s anagram:%s",
                           brief(text_string(&call->operands)).text);
    if (!sheet.style)
        return WRONG_USAGE(call,
                           "a worksheet cannot be written as '%s'; the formats are markdown, text "
                           "and latex, which pdflatex turns into a PDF",
                           brief(format).text);
    if (!invocation_number(call, OPTION_COUNT, &sheet.count))
        return STATUS_USAGE;
    if (invocation_option(call, OPTION_COUNT) && sheet.count == 0)
        return WRONG_USAGE(call, "--count must be at least 1");
    Text out = {0}, warnings = {0};
    const bool ok = worksheet_write(&out, &sheet, &warnings, &call->error);
    invocation_warn(&warnings);
    if (ok)
        return invocation_finish(call, &out);
    text_clear(&out);
    return STATUS_FAILED;
}

const Command COMMAND_WORKSHEET = {
    .name = "worksheet",
    .operands = " [-s SOURCE]",
    .summary = "print exercises, or their answers",
    .details = "Prints different exercises, to encode and to decode in turn. The formats are\n"
               "markdown, latex and text; the ending of -o chooses too. The seed is 1 unless you\n"
               "give one, and it makes the same sheet on every machine.\n",
    .examples = "ranklab worksheet -s perm:4 --count 6 --seed 2 -o sheet.tex\nranklab worksheet -s "
                "perm:4 --count 6 --seed 2 --answers -o key.tex\n",
    .options = WITH_LETTERS | WITH(COUNT) | WITH(SEED) | WITH(FORMAT) | WITH(ANSWERS),
    .run = run,
};
